# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  an instance has a title, notes, a year, pages, RDA types and addresses:
    marc: |
      =245  10$aTides$h[electronic resource] :$ba guide /$cby us.
      =260  \\$c[c1985?]
      =300  \\$axi, 285, [2] p. :$bill.
      =337  \\$bc
      =338  \\$aOnline-Ressource
      =500  \\$aIncludes index.
      =856  40$uhttps://example.org/tides
      =856  42$uhttps://example.org/review
    expect: |
      catalogue:I00000000100 a schema:CreativeWork, bf:Instance ; schema:name "Tides : a guide" ;
        schema:description "Includes index." ; schema:datePublished "1985" ;
        schema:numberOfPages 285 ; rdau:P60050 rdamedia:1003 ; rdau:P60048 rdacarrier:1018 ;
        schema:url <https://example.org/tides> .
    forbid: |
      [] schema:url <https://example.org/review> .
    problems: []

  bad addresses and numeric language codes are reported, and a range of pages is no count:
    marc: |
      =041  0\$a123
      =300  \\$a332-344 p.
      =856  40$uhttp://example.org/tides/ |q PDF
      =856  40$uhttp:\\example.org/
    forbid: |
      [] schema:url [] .
      [] schema:inLanguage [] .
      [] schema:numberOfPages [] .
    problems: [not a web address, unknown code]

  any 001 makes an IRI, and records that share a number do not share an IRI:
    marc: |
      =001  ab 1/2

      =001  7
      =003  AA

      =001  007
      =003  BB
    expect: |
      catalogue:Iab%201%2F200 a bf:Instance .
    forbid: |
      catalogue:I00000000700 a bf:Instance .
    problems: [same 001]

  a title gets the punctuation that its record lacks, and loses its medium:
    marc: |
      =LDR  00000nam\a2200000\c\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =245  10$aMoorwege$bein Wanderbuch$nBand 2$pDer Norden

      =LDR  00000nas\a2200000\c\4500
      =001  2
      =008  010101c20019999gw\mr\p\\\\\\\0\\\a0ger\d
      =022  \\$a9991-0012
      =245  00$aTorf-Bericht$nE$pEntwässerung

      =LDR  00000nam\a2200000\c\4500
      =001  3
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =245  00$aLieder vom Moor$hTonträger$bfür Kinder
    expect: |
      catalogue:I00000000100 schema:name "Moorwege : ein Wanderbuch. Band 2, Der Norden" .
      catalogue:I00000000200 schema:name "Torf-Bericht. E, Entwässerung" .
      catalogue:I00000000300 schema:name "Lieder vom Moor : für Kinder" .
