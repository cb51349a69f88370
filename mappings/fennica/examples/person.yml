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

  a former owner is no contributor but a 720 is, a decade is no year, and a second $a no name:
    marc: |
      =LDR  00000nam\a2200000\a\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =245  14$aThe salt garden.
      =700  1\$aQuill, Orrin,$eformer owner.$5XxU
      =720  1\$aNadia Fenwick$4ill

      =LDR  00000nam\a2200000\c\4500
      =001  2
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =100  1\$aVarnholt, Edda$d1890-196X
      =245  10$aMoorwege

      =LDR  00000cam a2200000 i 4500
      =001  3
      =245  00$aRepeats
      =700  1\$aOne, Ann$aTwo, Bob

      =LDR  00000cam a2200000 i 4500
      =001  4
      =041  0\$afra
      =245  00$aLes ports
    expect: |
      catalogue:W00000000100 schema:contributor catalogue:P00000000103 .
      catalogue:P00000000103 schema:name "Nadia Fenwick" .
      catalogue:W00000000300 schema:contributor [ schema:name "One, Ann" ] .
      catalogue:W00000000400 schema:inLanguage "fr" .
    forbid: |
      catalogue:W00000000100 schema:contributor catalogue:P00000000102 .
      catalogue:P00000000201 schema:deathDate [] .
    problems: [repeated subfield]

  one heading is one person, namesakes stay two, and an undated name joins neither:
    marc: |
      =001  1
      =100  1\$aVirtanen, Matti,$d1950-
      =245  10$aSand

      =001  2
      =100  1\$aVirtanen, Matti,$d1960-
      =245  10$aSand

      =001  3
      =100  1\$aVirtanen, Matti.
      =245  10$aSalt

      =001  4
      =100  1\$aVirtanen, Matti,$d1950-2020.
      =245  10$aReeds

      =001  5
      =100  1\$aVirtanen, Matti.
      =245  10$aReeds

      =001  6
      =100  1\$aAho, Ann.$0(FIN11)1
      =245  10$aPeat

      =001  7
      =100  1\$aAho, Ann.$0(FIN11)2
      =245  10$aMoss

      =001  8
      =100  1\$aAho, Ann.
      =245  10$aFen
    expect: |
      catalogue:W00000000100 schema:author catalogue:P00000000101 .
      catalogue:W00000000200 schema:author catalogue:P00000000201 .
      catalogue:W00000000300 schema:author catalogue:P00000000301 .
      catalogue:W00000000400 schema:author catalogue:P00000000101 ; schema:workExample catalogue:I00000000500 .
      catalogue:W00000000600 schema:author <http://urn.fi/URN:NBN:fi:au:finaf:1> .
      catalogue:W00000000700 schema:author <http://urn.fi/URN:NBN:fi:au:finaf:2> .
      catalogue:W00000000800 schema:author catalogue:P00000000801 .
    forbid: |
      [] schema:contributor [] .
