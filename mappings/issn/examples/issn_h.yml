# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  the ISSN-H groups the titles of a history:
    marc: |
      =023  1\$a9990-0300
    expect: |
      issnh:9990-0300 a schema:CreativeWork ; schema:hasPart <> ; bf:identifiedBy <#ISSN-H> .
      <> schema:isPartOf issnh:9990-0300 ; bf:identifiedBy <#ISSN-H> .
      <#ISSN-H> a bf:Identifier ; rdf:value "9990-0300" ; bf:status idStatus:Valid .
    forbid: |
      [] a bf:IssnL .
