# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  a place is one in its country, and a publisher in its town or country unless its name is generic:
    marc: |
      =001  1
      =008  010101s2001\\\\enk\\\\\\\\\\\\\\\\\eng\d
      =260  \\$aCambridge :$bUniversity Press

      =001  2
      =008  010101s2001\\\\mau\\\\\\\\\\\\\\\\\eng\d
      =260  \\$aCambridge :$bThe Author

      =001  3
      =008  010101s2001\\\\enk\\\\\\\\\\\\\\\\\eng\d
      =260  \\$aOxford :$bUniversity Press

      =001  4
      =008  010101s2001\\\\enk\\\\\\\\\\\\\\\\\eng\d
      =260  \\$aCambridge :$bReed Press

      =001  5
      =008  010101s2001\\\\enk\\\\\\\\\\\\\\\\\eng\d
      =260  \\$aOxford ;$aCambridge :$bReed Press

      =001  6
      =008  010101s2001\\\\mau\\\\\\\\\\\\\\\\\eng\d
      =260  \\$aCambridge :$bThe Author

      =001  7
      =260  \\$aOxford :$bUniversity Press
    expect: |
      catalogue:I00000000400 schema:publication [ schema:location catalogue:L00000000101 ] .
      catalogue:I00000000600 schema:publication [ schema:location catalogue:L00000000201 ] ; schema:publisher catalogue:O00000000601 .
      catalogue:I00000000500 schema:publication [ schema:location catalogue:L00000000301, catalogue:L00000000502 ] ; schema:publisher catalogue:O00000000401 .
      catalogue:I00000000700 schema:publication [ schema:location catalogue:L00000000301 ] ; schema:publisher catalogue:O00000000301 .
      catalogue:L00000000401 owl:sameAs catalogue:L00000000101 .
