# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  an ISSN is found however it is typed:
    marc: |
      =022  \\$aurn:issn:9990–005x (print).
    expect: |
      issn:9990-005X bf:identifiedBy <9990-005X#ISSN> .
      <9990-005X#ISSN> a bf:Issn ; rdf:value "9990-005X" ; bf:status idStatus:Valid .

  the first valid ISSN counts, and the others are reported:
    marc: |
      =022  \\$a9990-0018
      =022  \\$a9990-0017
      =022  \\$a9990-0025
    expect: |
      <> schema:issn "9990-0017" .
    forbid: |
      [] schema:issn "9990-0025" .
    problems: [one too many, wrong check digit]

  a CODEN is an identifier, and an incorrect ISSN is text:
    marc: |
      =022  \\$a9990-0017$y99900010
      =030  \\$aTIDRE7
    expect: |
      <> bf:identifiedBy <#CODEN> ; issnprop:hasIncorrectISSN "9990-0010" .
      <#CODEN> a bf:Coden ; rdf:value "TIDRE7" .
    problems: []

  a cancelled ISSN and its successor point to each other:
    marc: |
      =022  \\$a9990-0017$z9990-0041
    expect: |
      <#ISSN> issnprop:hasCancelledISSN <9990-0041#ISSN> .
      <9990-0041#ISSN> a bf:Issn ; rdf:value "9990-0041" ; bf:status idStatus:Cancelled ;
        issnprop:cancelledInFavorOf <#ISSN> .

  a cancelled record names its successor in $v:
    marc: |
      =022  \\$a9990-0041$v9990-0017
      =699  \9$8-- Cancelled
    expect: |
      <#ISSN> issnprop:hasCancelledISSN <9990-0041#ISSN> .
      <9990-0041#ISSN> issnprop:cancelledInFavorOf <#ISSN> .

  a live record wins over a claim that its ISSN is cancelled:
    marc: |
      =022  \\$a9990-0017$z9990-0041

      =022  \\$a9990-0041
    forbid: |
      [] issnprop:hasCancelledISSN [] .
      [] bf:status idStatus:Cancelled .
    problems: [cancelled ISSN is live]
