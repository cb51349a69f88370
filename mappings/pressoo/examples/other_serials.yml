# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a $w finds its record however the number is spelled:
    marc: |
      =003  XX-Lib
      =785  06$w(DLC)sn 85-9211
      =785  06$w(ocolc) 1768407.
      =785  06$wb3
      =785  06$w(OCoLC)55
      =785  06$w(DLC)   99000001 (OCoLC)66
      =785  06$w(DE-600)12-3

      =010  \\$asn 85009211 //r86
      =022  \\$a9990-0025

      =001  ocm01768407
      =022  \\$a9990-0033

      =001  b3
      =003  XX-Lib
      =022  \\$a9990-0041

      =019  \\$a55
      =022  \\$a9990-005X

      =022  \\$a9990-0068
      =035  \\$a(OCoLC)ocn000000066

      =016  7\$a12-3$2DE-600
      =022  \\$a9990-0076
    expect: |
      <> pressoo:Y32_was_split_into
        issn:9990-0025, issn:9990-0033, issn:9990-0041, issn:9990-005X, issn:9990-0068, issn:9990-0076 .
    problems: []

  a $w that finds nothing names a serial of its own, and a local 001 is no OCLC number:
    marc: |
      =780  00$aHarbour Board.$tTide tables$w(DLC)85000001$w(OCoLC)63823

      =001  000063823
      =003  OCoLC
      =022  \\$a9990-0025
      =035  \\$a(OCoLC)3595025
    expect: |
      <work:ocolc:63823> a frbroo:F18_Serial_Work ; rdfs:label "Harbour Board. Tide tables" ;
        pressoo:Y29_evolved_into <> .
    forbid: |
      issn:9990-0025 pressoo:Y29_evolved_into [] .

  a $w takes the ISSN that another link gives it, and the serial's own LCCN does not count:
    marc: |
      =010  \\$a85000001
      =785  00$w(DLC)85000001$w(OCoLC)7

      =022  \\$a9990-0025
      =787  0\$x9990-0033$w(OCoLC)7
    expect: |
      <> pressoo:Y29_evolved_into issn:9990-0033 .
    problems: []

  an ambiguous $w is reported and chooses no serial:
    marc: |
      =785  00$tTides$w(OCoLC)7

      =022  \\$a9990-0025
      =035  \\$a(OCoLC)7

      =022  \\$a9990-0033
      =035  \\$a(OCoLC)7
    expect: |
      <> pressoo:Y29_evolved_into <work:title:9990-0017:later:tides> .
    forbid: |
      <> pressoo:Y29_evolved_into issn:9990-0025, issn:9990-0033 .
    problems: [ambiguous record number]

  a title alone finds only a serial that links back:
    marc: |
      =780  00$tAnnual report
      =785  00$tAnnual report

      =022  \\$a9990-0025
      =245  00$aAnnual report.
      =780  00$x9990-0017

      =022  \\$a9990-0033
      =245  00$aAnnual report.
      =780  00$tAnnual report
    expect: |
      <work:title:9990-0017:earlier:annual_report> pressoo:Y29_evolved_into <> .
      <> pressoo:Y29_evolved_into issn:9990-0025 .
      <work:title:9990-0033:earlier:annual_report> pressoo:Y29_evolved_into issn:9990-0033 .
    forbid: |
      <> pressoo:Y29_evolved_into issn:9990-0033, <work:title:9990-0017:later:annual_report> .
      issn:9990-0025 pressoo:Y29_evolved_into <> .

  a link to the serial itself is left out, and one with a wrong ISSN keeps its title:
    marc: |
      =035  \\$a(OCoLC)7
      =780  00$tTides$x9990-0017
      =780  00$w(OCoLC)7
      =785  04$tBuoys$x9990-0026
    expect: |
      <> pressoo:Y35_was_absorbed_in [ rdfs:label "Buoys" ] .
    forbid: |
      [] pressoo:Y29_evolved_into [] .
    problems: [link to itself, wrong check digit]

  the title in a link has its punctuation, qualifier and edition:
    marc: |
      =770  08$aMoorverein$tStarkes Moor$bHessen
      =770  08$aMoorverein$tStarkes Moor$bBayern
      =776  08$tTides$cOnline
    expect: |
      <work:title:9990-0017:supplement:moorverein_starkes_moor_hessen> rdfs:label "Moorverein. Starkes Moor. Hessen" .
      [] a frbroo:F18_Serial_Work ; rdfs:label "Moorverein. Starkes Moor. Bayern" .
      [] a frbroo:F18_Serial_Work ; rdfs:label "Tides (Online)" .
