# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  each series keeps its own ISSN, one that ends in X too, and a 490 with a heading is no second series:
    marc: |
      =490  1\$aTide papers,$x9990-005X ;$v3
      =490  1\$aSand studies,$x9990-0017
      =490  0\$aSalt books,$x9990-0025
      =830  \0$aSand studies (Bristol),$x9990-0017 ;$v7.
      =830  \0$aTide papers ;$v3.
    expect: |
      catalogue:W00000000100 schema:isPartOf
        catalogue:W00000000101, catalogue:W00000000102, catalogue:W00000000103 .
      catalogue:W00000000101 schema:name "Salt books" ; schema:issn "9990-0025" .
      catalogue:W00000000102 schema:name "Sand studies (Bristol)" ; schema:issn "9990-0017" .
      catalogue:W00000000103 a bf:Work, schema:CreativeWorkSeries, schema:Periodical ;
        schema:name "Tide papers" ; schema:issn "9990-005X" ; schema:sameAs issn:9990-005X ;
        schema:hasPart catalogue:W00000000100 .
    forbid: |
      catalogue:W00000000104 a bf:Work .

  a generic title merges nothing on its own, but does with the same publisher or issuing body:
    marc: |
      =260  \\$bTide Office
      =490  0\$aJulkaisuja
      =810  2\$aSand Board.$tReport ;$v1.

      =001  2
      =260  \\$bTide Office
      =830  \0$aJulkaisuja.

      =001  3
      =260  \\$bSalt Press
      =490  0\$aJulkaisuja
      =810  2\$aSand Board.$tReport ;$v2.

      =001  4
      =260  \\$bU.S. G.P.O.
      =490  0\$aReport

      =001  5
      =260  \\$bU.S. G.P.O.
      =490  0\$aReport
    expect: |
      catalogue:W00000000101 schema:hasPart catalogue:W00000000100, catalogue:W00000000200 .
      catalogue:W00000000102 schema:hasPart catalogue:W00000000100, catalogue:W00000000300 ;
        schema:author [ schema:name "Sand Board" ] .
      catalogue:W00000000301 schema:hasPart catalogue:W00000000300 .
      catalogue:W00000000501 schema:hasPart catalogue:W00000000500 .
    forbid: |
      [] a schema:Periodical .

  the record of a serial describes the series with its ISSN:
    marc: |
      =490  0\$aTide papers,$x9990-0017

      =LDR  00000nas\a2200000\i\4500
      =001  2
      =022  \\$a9990-0017
      =245  00$aPapers on tides.
    expect: |
      catalogue:W00000000200 schema:name "Papers on tides" ; schema:sameAs issn:9990-0017 ;
        schema:hasPart catalogue:W00000000100 ; schema:workExample catalogue:I00000000200 .

  a bad ISSN is reported, and so is numbering that is typed after a good one:
    marc: |
      =830  \0$aTide papers,$x9990-0 017 ;$v6.
      =830  \0$aSalt books,$x9990-0025 4v vol. 3.
    expect: |
      catalogue:W00000000102 schema:issn "9990-0025" .
    forbid: |
      catalogue:W00000000101 a schema:Periodical .
    problems: [more than an ISSN, not an ISSN]

  a $w leads to the record of a series, and a 773 to a host:
    marc: |
      =LDR  00000nas\a2200000\c\4500
      =001  1
      =008  010101c20019999gw\mr\p\\\\\\\0\\\a0ger\d
      =022  \\$a9991-0012
      =035  \\$a(XX-1)S77
      =245  00$aSchriften zur Moorkunde

      =LDR  00000nam\a2200000\c\4500
      =001  2
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =245  00$aTorfmoose
      =264  \1$aFenby$bRied-Verlag$c2001
      =490  1\$aSchriften zur Moorkunde$v3
      =830  \0$aSchriften zur Moorkunde$w(XX-1)S77$v3

      =LDR  00000naa\a2200000\c\4500
      =001  3
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =245  00$aEin Aufsatz
      =773  08$tSchriften zur Moorkunde$x9991-0012$w(XX-1)S77$gHeft 4
    expect: |
      catalogue:W00000000100 schema:hasPart catalogue:W00000000200, catalogue:W00000000300 .
      catalogue:W00000000200 schema:isPartOf catalogue:W00000000100 .
      catalogue:W00000000300 schema:isPartOf catalogue:W00000000100 .
    forbid: |
      catalogue:W00000000201 a bf:Work .
