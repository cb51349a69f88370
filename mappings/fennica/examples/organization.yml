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
