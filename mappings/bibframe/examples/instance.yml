# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  statements need no node, and a hyphen in brackets does not end the first issue:
    marc: |
      =LDR  00000nas\a2200000\i\4500
      =250  \\$aCoastal edition.
      =264  \4$c©1990
      =306  \\$a002016
      =362  0\$aVol. 1 (July-Aug. 1990)-v. 5 (1995).
      =561  \\$aFrom the keeper's library.
    expect: |
      <#Work> a bf:Serial, bf:Text, bf:Work .
      <#Instance>
        a bf:Instance ;
        bf:copyrightDate "1990" ;
        bf:custodialHistory "From the keeper's library." ;
        bf:duration "PT00H20M16S"^^xsd:duration ;
        bf:editionStatement "Coastal edition." ;
        bf:firstIssue "Vol. 1 (July-Aug. 1990)" ;
        bf:instanceOf <#Work> ;
        bf:issuance <locvoc:issuance/serl> ;
        bf:lastIssue "v. 5 (1995)" .
      <locvoc:issuance/serl> a bf:Issuance ; rdfs:label "serial" .
    problems: []
