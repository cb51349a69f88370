# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a subfield adds a text, an address or a node to its field, or to the Instance:
    marc: |
      =300  \\$a96 pages :$bmaps ;$c24 cm +$e1 chart
      =504  \\$aBibliography: pages 90-96.$b12
      =533  \\$3Volume 1$aMicrofilm.$5XX-1
      =510  2\$aTide index$uhttps://example.net/index
    expect: |
      <#Work>
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Work ;
            bf:electronicLocator <https://example.net/index> ;
            bf:title [ a bf:Title ; bf:mainTitle "Tide index" ] ] ;
          bf:relationship <locvoc:relationship/indexedin> ] .
      <#Instance>
        bf:dimensions "24 cm" ;
        bf:extent [
          a bf:Extent ;
          bf:note [ a <locvoc:mnotetype/physical>, bf:Note ; rdfs:label "maps" ] ;
          rdfs:label "96 pages" ] ;
        bf:note [
          a <locvoc:mnotetype/biblio>, bf:Note ;
          bf:count "12" ;
          rdfs:label "Bibliography: pages 90-96." ] ;
        bf:note [
          a <locvoc:mnotetype/repro>, bf:Note ;
          bflc:applicableInstitution <locvoc:organizations/xx1> ;
          bflc:appliesTo [ a bflc:AppliesTo ; rdfs:label "Volume 1" ] ;
          rdfs:label "Microfilm." ] ;
        bf:note [ a <locvoc:mnotetype/accmat>, bf:Note ; rdfs:label "1 chart" ] .
    problems: []
