# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:I00000000100

examples:
  each field of numbers has its class:
    marc: |
      =010  \\$a2020012345
      =015  \\$aGB6717245$2bnb
      =017  \\$aPA 217-251
      =023  0\$a9990-0017
      =023  1\$a9990-0025
      =025  \\$aI-E-2016315043
      =027  \\$aMPC-386
      =030  \\$aNATUAS
      =036  \\$aCNRS 84115
      =037  \\$a044-000-91236-8
      =088  \\$aTO/81-020
    expect: |
      [] a bf:Lccn ; rdf:value "2020012345" ; bf:status bib:current .
      [] a bf:Nbn ; rdf:value "GB6717245" ; bf:status bib:current .
      [] a bf:CopyrightNumber ; rdf:value "PA 217-251" ; bf:status bib:current .
      [] a bf:IssnL ; rdf:value "9990-0017" ; bf:status bib:current .
      [] a bf:Identifier ; rdf:value "9990-0025" ; bf:status bib:current .
      [] a bf:LcOverseasAcq ; rdf:value "I-E-2016315043" ; bf:status bib:current .
      [] a bf:Strn ; rdf:value "MPC-386" ; bf:status bib:current .
      [] a bf:Coden ; rdf:value "NATUAS" ; bf:status bib:current .
      [] a bf:StudyNumber ; rdf:value "CNRS 84115" ; bf:status bib:current .
      [] a bf:StockNumber ; rdf:value "044-000-91236-8" ; bf:status bib:current .
      [] a bf:ReportNumber ; rdf:value "TO/81-020" ; bf:status bib:current .
    problems: []

  a 024 has the class that its first indicator or $2 names:
    marc: |
      =024  0\$aUSS1Z9900001
      =024  1\$a042100005264
      =024  2\$a9790901679177
      =024  3\$a4006381333931
      =024  4\$a0002-8231(199412)45:10<737:TIODIM>2.3.TX;2-M
      =024  8\$a61-136
      =024  7\$aZ39.2$2ansi
      =024  7\$a10.5240/7791-8534-2C23-9030-8610-5$2eidr
      =024  7\$a04006381333931$2gtin-14
      =024  7\$a0000-0000-3A8D-0000-Z-0000-0000-6$2isan
      =024  7\$a000000012281955X$2isni
      =024  7\$a23950:1998$2iso
      =024  7\$aA02-2009-000004BE-A$2istc
      =024  7\$aT-000.000.001-0$2iswc
      =024  7\$aT1$2tide
    expect: |
      [] a bf:Isrc ; rdf:value "USS1Z9900001" ; bf:status bib:current .
      [] a bf:Upc ; rdf:value "042100005264" ; bf:status bib:current .
      [] a bf:Ismn ; rdf:value "9790901679177" ; bf:status bib:current .
      [] a bf:Ean ; rdf:value "4006381333931" ; bf:status bib:current .
      [] a bf:Sici ; rdf:value "0002-8231(199412)45:10<737:TIODIM>2.3.TX;2-M" ; bf:status bib:current .
      [] a bf:Identifier ; rdf:value "61-136" ; bf:status bib:current .
      [] a bf:Ansi ; rdf:value "Z39.2" ; bf:status bib:current .
      [] a bf:Eidr ; rdf:value "10.5240/7791-8534-2C23-9030-8610-5" ; bf:status bib:current .
      [] a bf:Gtin14Number ; rdf:value "04006381333931" ; bf:status bib:current .
      [] a bf:Isan ; rdf:value "0000-0000-3A8D-0000-Z-0000-0000-6" ; bf:status bib:current .
      [] a bf:Isni ; rdf:value "000000012281955X" ; bf:status bib:current .
      [] a bf:Iso ; rdf:value "23950:1998" ; bf:status bib:current .
      [] a bf:Istc ; rdf:value "A02-2009-000004BE-A" ; bf:status bib:current .
      [] a bf:Iswc ; rdf:value "T-000.000.001-0" ; bf:status bib:current .
      [] a bf:Identifier ; rdf:value "T1" ; bf:status bib:current .
    problems: []

  a 028 has the class that its first indicator names:
    marc: |
      =028  00$aDL 0
      =028  10$aDL 1
      =028  20$aDL 2
      =028  30$aDL 3
      =028  40$aDL 4
      =028  50$aDL 5
      =028  60$aDL 6
    expect: |
      [] a bf:AudioIssueNumber ; rdf:value "DL 0" ; bf:status bib:current .
      [] a bf:MatrixNumber ; rdf:value "DL 1" ; bf:status bib:current .
      [] a bf:MusicPlate ; rdf:value "DL 2" ; bf:status bib:current .
      [] a bf:MusicPublisherNumber ; rdf:value "DL 3" ; bf:status bib:current .
      [] a bf:VideoRecordingNumber ; rdf:value "DL 4" ; bf:status bib:current .
      [] a bf:PublisherNumber ; rdf:value "DL 5" ; bf:status bib:current .
      [] a bf:MusicDistributorNumber ; rdf:value "DL 6" ; bf:status bib:current .
    problems: []
