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
          schema:startDate "1998 i.e. 1999" ;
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
