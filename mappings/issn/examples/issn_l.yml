# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  the ISSN-L groups the medium versions, from 022 or from 023:
    marc: |
      =022  \\$a9990-0017$l9990-0017$m9990-0033

      =022  \\$a9990-0025
      =023  0\$a9990-0017$z9990-0025
    expect: |
      issnl:9990-0017 a schema:CreativeWork ; schema:hasPart <>, issn:9990-0025 ;
        bf:identifiedBy <#ISSN-L>, <9990-0025#ISSN-L> .
      <> schema:isPartOf issnl:9990-0017 ; bf:identifiedBy <#ISSN-L> ;
        issnprop:hasCancelledISSN-L "9990-0033" .
      <#ISSN-L> a bf:IssnL ; rdf:value "9990-0017" ; bf:status idStatus:Valid .
      issn:9990-0025 issnprop:hasCancelledISSN-L "9990-0025" .

  a record with no ISSN-L gets none:
    forbid: |
      [] a bf:IssnL .
      <> schema:isPartOf [] .
