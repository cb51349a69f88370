# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  the last statement of its kind takes the 008's dates and country:
    marc: |
      =LDR  00000nas\a2200000\i\4500
      =008  200101d19902001enk\\\\\\\\\\\\\\\\\eng\d
      =260  \\$a[Hull :$bKeeper],$c1990-2001$e(Leeds :$fTide Press)
      =260  3\$32000-2001$aYork :$bBeacon Inc.

      =001  2
      =008  200101t20192018enk\\\\\\\\\\\\\\\\\eng\d

      =001  3
      =008  200101p20192018enk\\\\\\\\\\\\\\\\\eng\d

      =001  4
      =008  200101r20191950enk\\\\\\\\\\\\\\\\\eng\d

      =LDR  00000npc\a2200000\i\4500
      =001  5
      =008  200101i19uu1950enk\\\\\\\\\\\\\\\\\eng\d
      =261  \\$aBeacon Films,$d1950.$fHull
    expect: |
      <#Instance>
        bf:manufactureStatement "Leeds: Tide Press" ;
        bf:provisionActivity [
          a bf:Manufacture, bf:ProvisionActivity ;
          bflc:simpleAgent "Tide Press" ;
          bflc:simplePlace "Leeds" ] ;
        bf:provisionActivity [
          a bf:ProvisionActivity, bf:Publication ;
          bf:date "1990/2001"^^loctype:edtf ;
          bf:place country:enk ;
          bf:status <locvoc:mstatus/ceased> ;
          bflc:appliesTo [ a bflc:AppliesTo ; rdfs:label "2000-2001" ] ;
          bflc:simpleAgent "Beacon Inc." ;
          bflc:simplePlace "York" ] ;
        bf:provisionActivity [
          a bf:ProvisionActivity, bf:Publication ;
          bf:status <locvoc:mstatus/earliest> ;
          bflc:simpleAgent "[Keeper]" ;
          bflc:simpleDate "1990-2001" ;
          bflc:simplePlace "[Hull]" ] ;
        bf:publicationStatement "York: Beacon Inc." ;
        bf:publicationStatement "[Hull]: [Keeper], 1990-2001" .
      <catalogue:2#Instance>
        bf:copyrightDate "2018"^^loctype:edtf ;
        bf:provisionActivity [
          a bf:ProvisionActivity, bf:Publication ;
          bf:date "2019"^^loctype:edtf ;
          bf:place country:enk ] .
      <catalogue:3#Instance>
        bf:provisionActivity [
          a bf:Distribution, bf:ProvisionActivity ;
          bf:date "2019"^^loctype:edtf ;
          bf:place country:enk ] ;
        bf:provisionActivity [ a bf:Production, bf:ProvisionActivity ; bf:date "2018"^^loctype:edtf ] .
      <catalogue:4#Work> bf:originDate "1950"^^loctype:edtf .
      <catalogue:4#Instance>
        bf:provisionActivity [
          a bf:ProvisionActivity, bf:Publication ;
          bf:date "2019"^^loctype:edtf ;
          bf:place country:enk ] .
      <catalogue:5#Instance>
        bf:provisionActivity [
          a bf:Production, bf:ProvisionActivity ;
          bf:date "19XX/1950"^^loctype:edtf ;
          bf:note [ a bf:Note ; rdfs:label "inclusive collection dates" ] ;
          bf:place country:enk ;
          bflc:simpleAgent "Beacon Films" ;
          bflc:simpleDate "1950" ;
          bflc:simplePlace "Hull" ] .
    problems: []
