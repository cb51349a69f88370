# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  translations by different translators are different works with one original:
    marc: |
      =041  1\$afin$heng
      =100  1\$aAkers, Ann.
      =240  14$aThe tides,$lsuomi
      =245  10$aVuorovedet /$cAnn Akers ; kuvat: Bo Bell ; suomentanut O. Aalto.
      =700  1\$aBell, Bo.
      =700  1\$aAalto, Oili.

      =001  2
      =041  1\$afin
      =100  1\$aAkers, Ann.
      =245  10$aVuorovedet.
      =700  1\$aAalto, O.,$ekääntäjä.

      =001  3
      =041  1\$afin$heng
      =100  1\$aAkers, Ann.
      =240  10$aTides
      =245  10$aVuorovedet.
      =700  1\$aBell, Bo.
      =700  1\$aKoski, Kai.$4trl

      =001  4
      =100  1\$aAkers, Ann.
    expect: |
      catalogue:W00000000100 schema:name "Vuorovedet" ; schema:inLanguage "fi" ;
        schema:workExample catalogue:I00000000200 ; schema:author catalogue:P00000000101 ;
        schema:translationOfWork catalogue:W00000000400 .
      catalogue:W00000000400 schema:name "Tides" ; schema:inLanguage "en" ;
        schema:author catalogue:P00000000101 ;
        schema:workTranslation catalogue:W00000000100, catalogue:W00000000300 .
    forbid: |
      catalogue:W00000000201 a bf:Work .
      catalogue:W00000000100 schema:inLanguage "en" .

  an original exists although no record describes it, or even names it:
    marc: |
      =100  1\$aAkers, Ann.
      =245  10$aVuorovedet.
      =765  0\$tTides

      =001  2
      =041  1\$afin$hund
      =100  1\$aAkers, Ann.
      =245  10$aHiekka.
    expect: |
      catalogue:W00000000101 a bf:Work ; schema:name "Tides" ; schema:author catalogue:P00000000101 ;
        schema:workTranslation catalogue:W00000000100 .
      catalogue:W00000000201 schema:name "Hiekka" ; schema:workTranslation catalogue:W00000000200 .
    forbid: |
      catalogue:W00000000201 schema:inLanguage [] .
