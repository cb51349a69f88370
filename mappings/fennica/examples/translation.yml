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
      catalogue:W00000000201 schema:workTranslation catalogue:W00000000200 .
    forbid: |
      catalogue:W00000000201 schema:inLanguage [] ; schema:name [] .

  a translator is the same in a 700 and in any wording of the statement, which is evidence enough:
    marc: |
      =LDR  00000nam\a2200000\a\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =041  1\$aeng$hger
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =240  10$aNebelturm.$lEnglish
      =245  14$aThe fog tower /$cEdda Varnholt ; translated from the German by P. Q. Marsh-Ellery.
      =700  1\$aMarsh-Ellery, P. Q.

      =LDR  00000nam\a2200000\a\4500
      =001  2
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =041  1\$aeng$hger
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =240  10$aNebelturm.$lEnglish
      =245  14$aThe fog tower /$cEdda Varnholt ; translated from the German by P. Q. Marsh-Ellery.

      =LDR  00000nam\a2200000\a\4500
      =001  3
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =041  1\$aeng$hger
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =240  10$aNebelturm.$lEnglish
      =245  14$aThe fog tower /$cEdda Varnholt ; translated by P.Q. Marsh-Ellery.

      =LDR  00000nam\a2200000\a\4500
      =001  4
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =041  1\$aeng$hger
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =240  10$aNebelturm.$lEnglish
      =245  14$aThe fog tower /$ctranslated from the German by P. Q. Marsh-Ellery ; with engravings by Ola Brandt.
      =700  1\$aBrandt, Ola,$eill.

      =LDR  00000nam\a2200000\a\4500
      =001  5
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =041  1\$aeng$hger
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =245  10$aFour tales /$ctranslated from the German by P. Q. Marsh-Ellery.
      =700  1\$aMarsh-Ellery, P. Q.

      =LDR  00000nam\a2200000\a\4500
      =001  6
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =245  10$aFour tales /$ctranslated from the German by P. Q. Marsh-Ellery.
      =700  1\$aMarsh-Ellery, P. Q.
    expect: |
      catalogue:W00000000100 schema:workExample catalogue:I00000000200, catalogue:I00000000300, catalogue:I00000000400 .
      catalogue:W00000000500 schema:workExample catalogue:I00000000600 .

  a uniform title in another language makes a translation, and subtitles or a collective title no original:
    marc: |
      =LDR  00000nam\a2200000\a\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =245  14$aThe salt garden.

      =LDR  00000nam\a2200000\a\4500
      =001  2
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =240  14$aThe salt garden
      =245  14$aDer Salzgarten.

      =LDR  00000ngm\a2200000\a\4500
      =001  3
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\spa\d
      =041  1\$aspa$jeng
      =245  00$aLa torre de niebla.

      =LDR  00000nam\a2200000\a\4500
      =001  4
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =041  1\$aeng$hger
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =245  10$aSeven marsh stories.

      =LDR  00000nam\a2200000\a\4500
      =001  5
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =240  10$aWorks.$pSelections.$f1966
      =245  10$aSieben Reden.

      =LDR  00000nam\a2200000\a\4500
      =001  6
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ita\d
      =041  1\$aita$hger
      =100  1\$aVarnholt, Edda,$d1870-1940.
      =240  10$aWorks.$pSelections.$lItalian.$f1946
      =245  10$aRacconti del mare.
    expect: |
      catalogue:W00000000200 schema:name "Der Salzgarten" ; schema:translationOfWork catalogue:W00000000100 .
      catalogue:W00000000400 schema:translationOfWork catalogue:W00000000401 .
      catalogue:W00000000401 schema:inLanguage "de" .
    forbid: |
      catalogue:W00000000100 schema:inLanguage "de" .
      catalogue:W00000000300 schema:translationOfWork [] .
      catalogue:W00000000401 schema:name [] .
      catalogue:W00000000600 schema:translationOfWork catalogue:W00000000500 .

  other translators, a collection and an edition that names none of several stay apart:
    marc: |
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =100  1\$aVarnholt, Edda.
      =041  1\$aengger
      =245  14$aThe fog tower /$ctranslated by Al Fenn.
      =500  \\$aTranslation of Der Nebelturm.

      =001  2
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =100  1\$aVarnholt, Edda.
      =240  10$aNebelturm.$lEnglish
      =245  14$aThe fog tower /$ctranslated by Bo Fenn.

      =001  3
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =100  1\$aVarnholt, Edda.
      =245  14$aThe fog tower.

      =001  4
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =100  1\$aVarnholt, Edda.
      =240  10$aShort stories.$lEnglish
      =245  14$aThe fog tower /$ctranslated by Bo Fenn.

      =001  5
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =100  1\$aVarnholt, Edda.
      =245  14$aThe fog tower :$band other stories /$ctranslated by Al Fenn.
    expect: |
      catalogue:W00000000101 schema:inLanguage "de" ; schema:workTranslation catalogue:W00000000100, catalogue:W00000000200, catalogue:W00000000300 .
      catalogue:W00000000400 schema:workExample catalogue:I00000000400 .
      catalogue:W00000000500 schema:workExample catalogue:I00000000500 .
    forbid: |
      catalogue:W00000000100 schema:inLanguage "de" .
      catalogue:W00000000101 schema:workTranslation catalogue:W00000000400, catalogue:W00000000500 .
