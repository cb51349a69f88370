# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\c\4500
  =001  1
base: catalogue:1

examples:
  a record that omits punctuation gets it in titles and names:
    marc: |
      =110  1\$aMoorland$bLandtag
      =245  10$aMoorwege$bein Wanderbuch$nBand 2$pDer Norden
      =730  0\$aTorf-Bericht$nE$pEntwässerung
    expect: |
      <#Work> bf:title [ bf:mainTitle "Moorwege : ein Wanderbuch. Band 2, Der Norden" ] ;
        bf:contribution [ bf:agent [ rdfs:label "Moorland. Landtag" ] ] .
      [] bf:mainTitle "Torf-Bericht. E, Entwässerung" .

  the sign that stands in for a title in another script is no title:
    marc: |
      =245  00$6880-01$a<>
      =880  00$6245-01$aמגדלורים
    expect: |
      <#Work> bf:title [ bf:mainTitle "מגדלורים"@und-Hebr ] .
    forbid: |
      [] bf:mainTitle "<>" .
