# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  an 880 is a further name, or the only one:
    marc: |
      =LDR  00000nam\a2200000\a\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\rus\d
      =100  1\$6880-01$aTumanova, Vera.
      =245  10$6880-02$aBashnia v tumane.
      =880  1\$6100-01/(N$aТуманова, Вера.
      =880  10$6245-02/(N$aБашня в тумане.

      =LDR  00000cam a2200000 i 4500
      =001  2
      =100  1\$6880-02$aKim, Mi-na.$0https://example.org/kim
      =245  10$6880-01$a<>.
      =880  10$6245-01/{dollar}1$a북쪽 등대 /
      =880  1\$6100-02/{dollar}1$a김미나.

      =LDR  00000cam a2200000 i 4500
      =001  3
      =245  10$a<>
      =880  10$6245-00$aמגדלורים
    expect: |
      catalogue:I00000000100 schema:name "Bashnia v tumane", "Башня в тумане" .
      catalogue:P00000000101 schema:name "Tumanova, Vera" ; schema:alternateName "Туманова, Вера" .
      <https://example.org/kim> schema:alternateName "김미나" .
      catalogue:I00000000200 schema:name "북쪽 등대" .
      catalogue:W00000000300 schema:name "מגדלורים" .
    forbid: |
      [] schema:name "<>" .

  a heading that fits one authority record takes its IRI and names, and one that fits two is reported:
    marc: |
      =100  1\$aVarnholt-Ried, E.,$d1870-
      =700  1\$aRied, Al.
      =700  1\$aMoos, B.
      =260  \\$aTorfhusen :$bReed Press
      =650  \4$aPeat

      =LDR  00000nz\\a2200000n\\4500
      =001  n  1
      =003  DLC
      =100  1\$aVarnholt, Edda,$d1870-1940
      =400  1\$aVarnholt-Ried, E.
      =400  1\$aRied, Al

      =LDR  00000nz\\a2200000n\\4500
      =001  2
      =035  \\$a(DE-588)2
      =100  1\$aRied, Al

      =LDR  00000nz\\a2200000n\\4500
      =001  3
      =035  \\$a(DE-588)3
      =151  \\$aTorfhausen
      =451  \\$aTorfhusen

      =LDR  00000nz\\a2200000n\\4500
      =001  4
      =035  \\$a(DE-588)4
      =110  2\$aReed Press
      =410  2\$aRiedverlag

      =LDR  00000nz\\a2200000n\\4500
      =001  5
      =035  \\$a(DE-588)5
      =150  \\$aPeat

      =LDR  00000nz\\a2200000n\\4500
      =001  6
      =100  1\$aMoos, Bo
      =400  1\$aMoos, B.
    expect: |
      catalogue:W00000000100 schema:author <http://id.loc.gov/authorities/names/n1> ;
        schema:contributor catalogue:P00000000102 ; schema:about <https://d-nb.info/gnd/5> .
      <http://id.loc.gov/authorities/names/n1> schema:name "Varnholt, Edda" ; schema:deathDate "1940" ;
        schema:alternateName "Varnholt-Ried, E." .
      catalogue:I00000000100 schema:publication [
        schema:location <https://d-nb.info/gnd/3> ; schema:organizer <https://d-nb.info/gnd/4> ] .
      <https://d-nb.info/gnd/3> a schema:Place ; schema:name "Torfhausen" .
      <https://d-nb.info/gnd/4> schema:alternateName "Riedverlag" .
      catalogue:P00000000103 schema:name "Moos, Bo" ; schema:alternateName "Moos, B." .
      catalogue:L00000000101 owl:sameAs <https://d-nb.info/gnd/3> .
      catalogue:P00000000101 owl:sameAs <http://id.loc.gov/authorities/names/n1> .
    problems: [ambiguous heading]
