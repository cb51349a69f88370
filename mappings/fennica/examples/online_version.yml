# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  a parallel title is a name, the online version an instance, and each 765 an original:
    marc: |
      =LDR  00000nam\a2200000\a\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\fin\d
      =245  00$aSuon vuosi =$bMyrens år.
      =246  31$aMyrens år
      =300  \\$a80 s. ;$c25 cm
      =530  \\$aDigitaalinen kopio$uhttp://example.org/kopio
      =856  41$uhttp://example.org/verkko

      =LDR  00000nas\a2200000\a\4500
      =001  2
      =008  010101c20019999fi\mr\p\\\\\\\0\\\a0swe\d
      =022  \\$a9991-0012
      =245  00$aMyrens tidning.
      =765  0\$tSuon lehti$x9991-0020
      =765  0\$tSuon sanomat$x9991-0039
    expect: |
      catalogue:I00000000100 schema:name "Myrens år" .
      catalogue:I00000000101 a schema:CreativeWork, bf:Instance, schema:Book ; schema:bookFormat schema:EBook ;
        schema:name "Suon vuosi = Myrens år" ; schema:exampleOfWork catalogue:W00000000100 ;
        rdau:P60050 rdamedia:1003 ; rdau:P60048 rdacarrier:1018 ;
        schema:url <http://example.org/kopio>, <http://example.org/verkko> .
      catalogue:W00000000100 schema:workExample catalogue:I00000000101 .
      catalogue:W00000000200 schema:translationOfWork [ schema:name "Suon lehti" ], [ schema:name "Suon sanomat" ] .
    forbid: |
      catalogue:I00000000100 schema:url [] .
