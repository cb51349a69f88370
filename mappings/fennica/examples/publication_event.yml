# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  the first statement of publication gives the event, its publisher and its places:
    marc: |
      =264  \3$aLeeds :$bPrint Works,$c1997.
      =264  \1$a[Bath] ;$aYork :$bSalt Press :$bSold by Bell,$c1998 [i.e. 1999]
      =264  31$aHull :$bLater Press
    expect: |
      catalogue:I00000000100 schema:publisher catalogue:O00000000101 ; schema:datePublished "1999" ;
        schema:publication [
          a schema:PublicationEvent ; schema:organizer catalogue:O00000000101 ;
          schema:startDate "1999" ;
          schema:location [ a schema:Place ; schema:name "Bath" ], [ schema:name "York" ]
        ] .
      catalogue:O00000000101 schema:name "Salt Press" .
    forbid: |
      [] schema:name "Leeds", "Hull", "Sold by Bell" .

  what is not identified gives no node:
    marc: |
      =260  \\$a[S.l. :$bs.n.,$cn.d.]
    forbid: |
      [] schema:publication [] .
      [] schema:publisher [] .

  the date is a year, names lose their "and others", and a distributor is no publisher:
    marc: |
      =LDR  00000nam\a2200000\a\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  00$aFirst.
      =260  \\$aFenby :$bReed Press,$cc1984.

      =LDR  00000nam\a2200000\a\4500
      =001  2
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  00$aSecond.
      =260  \\$aFenby :$bReed Press,$cMDLVI [1556]

      =LDR  00000nam\a2200000\a\4500
      =001  3
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  00$aThird.
      =264  \1$aFenby :$bReed Press,$c20000701

      =LDR  00000nam\a2200000\c\4500
      =001  4
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =245  00$aMoorwege
      =264  \1$aTorfhausen [u.a.]$bRied [u.a.]$c2001

      =LDR  00000nam\a2200000\a\4500
      =001  5
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  00$aFen walks.
      =260  \\$aFenby [etc.] :$b[Reed Sales, distr.],$c2001.
    expect: |
      catalogue:I00000000100 schema:publication [ schema:startDate "1984" ] .
      catalogue:I00000000200 schema:publication [ schema:startDate "1556" ] .
      catalogue:I00000000300 schema:publication [ schema:startDate "2000" ] .
      catalogue:I00000000400 schema:publication [
        schema:location [ schema:name "Torfhausen" ] ; schema:organizer [ schema:name "Ried" ] ] .
      catalogue:I00000000500 schema:publication [ schema:location [ schema:name "Fenby" ] ] .
    forbid: |
      catalogue:I00000000500 schema:publisher [] .
