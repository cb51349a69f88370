# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  editions are one work, named after the lowest number, whatever their spelling and relator terms:
    marc: |
      =001  20
      =100  1\$aÅkers, Ann,$d1901-1980,$eauthor.
      =245  14$aThe tides :$ba novel /$cAnn Åkers.
      =700  1\$aBell, Bo,$eillustrator.

      =001  3
      =041  0\$aengfre
      =100  1\$aAkers, Ann.
      =245  10$aTides.
      =336  \\$ateksti

      =001  4
      =100  1\$aBell, Bo.
    expect: |
      catalogue:W00000000300 a schema:CreativeWork, bf:Work ; schema:name "Tides" ;
        schema:workExample catalogue:I00000000300, catalogue:I00000002000 ;
        schema:author catalogue:P00000000301 ; schema:contributor catalogue:P00000000401 ;
        schema:inLanguage "en", "fr" ; rdau:P60049 rdacontent:1020 .
      catalogue:I00000002000 schema:exampleOfWork catalogue:W00000000300 .
      catalogue:I00000000400 schema:exampleOfWork catalogue:W00000000400 .
    forbid: |
      catalogue:W00000002000 a bf:Work .
      catalogue:P00000002001 a schema:Person .

  with no main author, contributors join records in a chain, but a government printer does not:
    marc: |
      =700  1\$aAkers, Ann,$eeditor.
      =710  1\$aUnited States.$bGovernment Publishing Office.

      =001  2
      =700  1\$aBell, Bo.

      =001  3
      =700  1\$aAkers, Ann.
      =700  1\$aBell, Bo.

      =001  4
      =710  1\$aUnited States.$bGovernment Publishing Office.

      =001  5
    expect: |
      catalogue:W00000000100 schema:workExample catalogue:I00000000200, catalogue:I00000000300 .
      catalogue:W00000000400 schema:workExample catalogue:I00000000400 .
      catalogue:W00000000500 schema:workExample catalogue:I00000000500 .

  map sheets that differ in the number or name of the part are different works:
    marc: |
      =110  2\$aTide Office.
      =245  10$aBase map.$n7,$pAvon.

      =001  2
      =110  2\$aTide Office.
      =245  10$aBase map.$n8,$pAvon.

      =001  3
      =110  2\$aTide Office.
      =245  10$aBase map.$n8,$pUsk.
    expect: |
      catalogue:W00000000200 schema:name "Base map. 8, Avon" .
      catalogue:W00000000300 schema:name "Base map. 8, Usk" .

  a body's documents differ by subtitle, by year if the title is generic, by number, and as summaries:
    marc: |
      =110  2\$aTide Office.
      =245  10$aFloods :$bhearing, May 5.

      =001  2
      =110  2\$aTide Office.
      =245  10$aFloods :$bhearing, June 6.

      =001  3
      =110  2\$aTide Office.
      =245  10$aAnnual report.
      =260  \\$c1990.

      =001  4
      =110  2\$aTide Office.
      =245  10$aAnnual report.
      =260  \\$c1991.

      =001  5
      =086  0\$aT 1.2:D 94/3
      =110  2\$aTide Office.

      =001  6
      =086  0\$aT 1.2:D 94/4
      =110  2\$aTide Office.

      =001  7
      =086  0\$aT 1.2:D 94/4/CORR.
      =110  2\$aTide Office.

      =001  8
      =110  2\$aTide Office.
      =245  10$aFloods :$bhearing, May 5.
      =500  \\$aAt head of title: Project summary.
    expect: |
      catalogue:W00000000200 a bf:Work .
      catalogue:W00000000400 a bf:Work .
      catalogue:W00000000600 schema:workExample catalogue:I00000000700 .
      catalogue:W00000000800 a bf:Work .

  a uniform title joins what 245 does not, unless it is collective:
    marc: |
      =100  1\$aAkers, Ann.

      =001  2
      =100  1\$aAkers, Ann.
      =240  10$aTides
      =245  10$aEbb and flow.

      =001  3
      =100  1\$aAkers, Ann.
      =240  10$aPoems.$kSelections
      =245  10$aSand.

      =001  4
      =100  1\$aAkers, Ann.
      =240  10$aPoems.$kSelections
      =245  10$aSalt.
    expect: |
      catalogue:W00000000100 schema:workExample catalogue:I00000000200 .
      catalogue:W00000000400 schema:name "Salt" .
