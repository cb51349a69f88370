# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a 541 describes an Item, whose holder is known only from $5:
    marc: |
      =541  \\$cGift;$aAnn Aho;$d1999.$5XX-1
    expect: |
      <#Instance> bf:hasItem <#Item> .
      <#Item>
        a bf:Item ;
        bf:heldBy <locvoc:organizations/xx1> ;
        bf:immediateAcquisition [
          a bf:ImmediateAcquisition ;
          bflc:applicableInstitution <locvoc:organizations/xx1> ;
          rdfs:label "Gift; Ann Aho; 1999." ] ;
        bf:itemOf <#Instance> .
    problems: []
