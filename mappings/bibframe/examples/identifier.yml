# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  each number has its class, status, qualifiers and assigner:
    marc: |
      =015  \\$aGB123$2bnb
      =017  \\$aPA123$bCopyright Office$d20020703
      =020  \\$a0306406152 (pbk.) :$cGBP 5$qv. 1
      =022  \\$y9990-0018$22
      =024  7\$aT-17$2tides
      =035  \\$a(OCoLC)123
      =035  \\$a(XX-1)456
    expect: |
      <#Work>
        bf:identifiedBy [
          a bf:Issn ;
          bf:assigner [ a bf:Agent ; bf:code "2" ] ;
          bf:status <locvoc:mstatus/incorrect> ;
          rdf:value "9990-0018" ] .
      <#Instance>
        bf:identifiedBy [
          a bf:CopyrightNumber ;
          bf:assigner [ a bf:Organization ; rdfs:label "Copyright Office" ] ;
          bf:date "2002-07-03"^^xsd:date ;
          rdf:value "PA123" ] ;
        bf:identifiedBy [
          a bf:Identifier ;
          bf:source [ a bf:Source ; bf:code "tides" ] ;
          rdf:value "T-17" ] ;
        bf:identifiedBy [
          a bf:Isbn ;
          bf:acquisitionTerms "GBP 5" ;
          bf:qualifier "pbk", "v. 1" ;
          rdf:value "0306406152" ] ;
        bf:identifiedBy [ a bf:Local ; bf:assigner <locvoc:organizations/xx1> ; rdf:value "456" ] ;
        bf:identifiedBy [ a bf:Nbn ; bf:source <locvoc:nationalbibschemes/bnb> ; rdf:value "GB123" ] ;
        bf:identifiedBy [ a bf:OclcNumber ; rdf:value "123" ] .
    problems: []
