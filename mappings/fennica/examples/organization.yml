# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  a publisher with the name of a heading is that organisation:
    marc: |
      =260  \\$bTide Office,
      =710  2\$aTide Office,$eissuing body.$0https://example.org/office
      =711  2\$aSea Congress$n(2nd :$d1984 :$cBath),$jhost.
    expect: |
      catalogue:I00000000100 schema:publisher <https://example.org/office> ;
        schema:publication [ schema:organizer <https://example.org/office> ] .
      <https://example.org/office> a schema:Organization ; schema:name "Tide Office" .
      catalogue:O00000000103 a schema:Organization ; schema:name "Sea Congress (2nd : 1984 : Bath)" .

  a name gets the punctuation that its record lacks, and keeps its qualifier:
    marc: |
      =LDR  00000nam\a2200000\c\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =110  2\$aMoorland$bLandtag$4aut
      =245  10$aHaushaltsplan
      =710  2\$aStadtbibliothek$gTorfhausen$4isb

      =LDR  00000nas\a2200000\c\4500
      =001  2
      =008  010101c20019999gw\mr\p\\\\\\\0\\\a0ger\d
      =022  \\$a9991-0012
      =245  00$aZugangsliste
      =710  2\$aStadtbibliothek$gTorfhausen$4isb
    expect: |
      catalogue:O00000000101 schema:name "Moorland. Landtag" .
      catalogue:O00000000102 schema:name "Stadtbibliothek (Torfhausen)" .
      catalogue:W00000000200 schema:contributor catalogue:O00000000102 .
