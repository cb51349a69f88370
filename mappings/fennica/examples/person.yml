# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  dates come from $d alone, so a hyphen in a name and a $q give none:
    marc: |
      =100  1\$aSeilo, Anna-Liisa.
      =700  1\$aBell, B.$q(Bo-Erik),$eillustrator.
    expect: |
      catalogue:P00000000101 a schema:Person ; schema:name "Seilo, Anna-Liisa" .
      catalogue:P00000000102 schema:name "Bell, B." .
    forbid: |
      [] schema:birthDate [] .
      [] schema:deathDate [] .

  a living person's year of birth is nowhere, wherever it is typed:
    marc: |
      =100  1\$aAkers, Ann,$d1950-$1https://example.org/Ann_Akers_(born_1950)
      =500  \\$aAkers was born in Bath in 1950.
      =600  10$aBell, Bo,$d1951-$tSand.
      =650  \4$aCole, Cy, 1952-$xHomes.
      =700  1\$aDunn, Di, 1953-
      =700  1\$aEng, Ed,$c(b. 1954)$q(Edwin, 1954-)
      =800  1\$aFox, Flo,$d1955-$tSea tales.
    expect: |
      catalogue:W00000000100 schema:author catalogue:P00000000101 ;
        schema:about "Cole, Cy--Homes", [ schema:name "Sand" ; schema:author [ schema:name "Bell, Bo" ] ] ;
        schema:contributor [ schema:name "Dunn, Di" ], [ schema:name "Eng, Ed" ] ;
        schema:isPartOf [ schema:name "Sea tales" ; schema:author [ schema:name "Fox, Flo" ] ] .
    forbid: |
      [] schema:birthDate [] .
      [] schema:description [] .
    problems: [year of birth in a note]

  a person who has died has both years, and a namesake with other years is someone else:
    marc: |
      =100  1\$aAkers, Ann,$dca. 1901-1980.
      =600  10$aAkers, Ann,$d1850-1920.
    expect: |
      catalogue:P00000000101 schema:birthDate "1901" ; schema:deathDate "1980" .
      catalogue:P00000000102 schema:birthDate "1850" ; schema:deathDate "1920" .

  an authority IRI makes one person across works, and serves editions that lack it:
    marc: |
      =100  1\$aAkers, Ann.

      =001  2
      =100  1\$aAkers, Ann,$d1901-1980.$0https://example.org/akers

      =001  3
      =245  00$aSand.
      =700  1\$aAkers, A.$1https://example.org/akers
    expect: |
      catalogue:W00000000100 schema:author <https://example.org/akers> .
      catalogue:W00000000300 schema:contributor <https://example.org/akers> .
      <https://example.org/akers> a schema:Person ; schema:name "Akers, Ann" ;
        schema:birthDate "1901" ; schema:deathDate "1980" .
    forbid: |
      [] schema:name "Akers, A." .
      catalogue:P00000000101 a schema:Person .
