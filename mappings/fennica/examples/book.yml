# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  a book has its valid ISBNs, and an electronic one says so:
    marc: |
      =008  200101s2020\\\\enk\\\\\o\\\\\000\0\eng\d
      =020  \\$a0-8044-2957-x (pbk.)$z0306406152
      =020  \\$a0306406153
      =300  \\$a4 unnumbered pages, vi, 71 pages, 80 pages of plates

      =LDR  00000nem\a2200000\i\4500
      =001  2
    expect: |
      catalogue:I00000000100 a schema:Book ; schema:bookFormat schema:EBook ;
        schema:isbn "080442957X" ; schema:datePublished "2020" ; schema:numberOfPages 71 .
    forbid: |
      [] schema:isbn "0306406152", "0306406153" .
      catalogue:I00000000200 a schema:Book .
    problems: [not an ISBN]
