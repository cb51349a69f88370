# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  what is merged leads to what it is merged into:
    marc: |
      =001  1
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =245  10$aSalt and sorrow.

      =001  2
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =245  10$aSalt & sorrow.

      =001  3
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =245  10$aThe reed boat.

      =001  4
      =100  1\$aRied, Al,$d1900-1950.$0(DE-588)1
      =245  10$aPeat

      =001  5
      =100  1\$aRied, Al,$d1900-1950.$0(OCoLC)fst2
      =245  10$aMoss
    expect: |
      catalogue:W00000000200 owl:sameAs catalogue:W00000000100 .
      catalogue:P00000000201 owl:sameAs catalogue:P00000000101 .
      catalogue:P00000000301 owl:sameAs catalogue:P00000000101 .
      <http://id.worldcat.org/fast/2> owl:sameAs <https://d-nb.info/gnd/1> .
    forbid: |
      catalogue:P00000000301 a schema:Person .
