# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  the record has its date, status and centre:
    marc: |
      =005  20200206081200.0
      =022  \\$a9990-0017$21
      =699  \9$8-- Work
    expect: |
      <#Record> a schema:CreativeWork ; schema:mainEntity <> ;
        dct:modified "2020-02-06"^^xsd:date ;
        bf:status recordStatus:Provisional ;
        prov:wasAttributedTo centre:_1 .
      centre:_1 a schema:Organization .

  a library's record gets no status or centre, and an impossible date is a problem:
    marc: |
      =005  20200231000000.0
    forbid: |
      <#Record> bf:status [] ; prov:wasAttributedTo [] ; dct:modified [] .
    problems: [not a date]

  a suppressed ISSN has only its identifier and its record:
    marc: |
      =LDR  00000das\a2200000\i\4500
      =245  00$aNever published.
      =699  \9$v_2$8-- Suppressed
    expect: |
      <> bf:identifiedBy <#ISSN> .
      <#ISSN> a bf:Issn ; rdf:value "9990-0017" ; bf:status idStatus:Suppressed .
      <#Record> a schema:CreativeWork ; schema:mainEntity <> ; bf:status recordStatus:Suppressed .
    nothing_else: "yes"

  the latest copy of a record stands:
    marc: |
      =001  17
      =005  20240101000000.0
      =245  00$aNew title.

      =001  17
      =005  20190101000000.0
      =245  00$aOld title.
    expect: |
      <> bf:mainTitle "New title." .
    forbid: |
      <> bf:mainTitle "Old title." .
    passed_over: [another copy stands]

  a later deletion removes the record:
    marc: |
      =001  17
      =005  20190101000000.0

      =LDR  00000das\a2200000\i\4500
      =001  17
      =005  20240101000000.0
    nothing_else: "yes"
    passed_over: [another copy stands, deleted]

  the Register's record describes an ISSN before any other:
    marc: |
      =001  1
      =005  20240101000000.0
      =222  \0$aLibrary title

      =001  2
      =003  ISSN
      =245  00$aRegister title.
    expect: |
      <> bf:mainTitle "Register title." .
    forbid: |
      <> schema:name "Library title" .
    problems: [ISSN on several records]

  then one with a key title, no reproduction, the latest date and the smallest number:
    marc: |
      =001  5
      =005  20250101000000.0
      =245  00$aNo key title.

      =001  6
      =005  20250101000000.0
      =222  \0$aKey
      =245  00$aReproduction.
      =533  \\$aMicrofilm.

      =001  7
      =005  20100101000000.0
      =222  \0$aKey
      =245  00$aOlder.

      =001  10
      =005  20200101000000.0
      =222  \0$aKey
      =245  00$aLarger number.

      =001  9
      =005  20200101000000.0
      =222  \0$aKey
      =245  00$aChosen.
    expect: |
      <> bf:mainTitle "Chosen." .
    passed_over: [another record describes the ISSN]

  a book is passed over, even with its series' ISSN:
    marc: |
      =LDR  00000cam\a2200000\i\4500
    nothing_else: "yes"
    passed_over: [not a continuing resource]
    problems: []
