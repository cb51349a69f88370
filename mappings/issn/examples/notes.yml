# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a note has its text and its type:
    marc: |
      =538  \\$aMode of access: World Wide Web.
      =588  \\$aDescription based on: No. 2.
    expect: |
      <> bf:note
        [ a bf:Note ; bf:noteType "System details note" ;
          rdf:value "Mode of access: World Wide Web." ],
        [ bf:noteType "Source of the description note" ;
          rdf:value "Description based on: No. 2." ] .

  the first indicator of a 588 says what the note is about:
    marc: |
      =588  0\$aVol. 1, no. 1 (2001); title from cover.
      =588  1\$aVol. 9, no. 2 (2009).
      =588  1\$aLatest issue consulted: Vol. 10.
    expect: |
      <> bf:note [ rdf:value "Source of description: Vol. 1, no. 1 (2001); title from cover." ],
        [ rdf:value "Latest issue consulted: Vol. 9, no. 2 (2009)." ],
        [ rdf:value "Latest issue consulted: Vol. 10." ] .
