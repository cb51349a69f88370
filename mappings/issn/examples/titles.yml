# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  the title proper has its part, but no subtitle, responsibility or non-filing marks:
    marc: |
      =245  04$a<<The>> tides.$nB,$pEstuaries :$ba review /$cInstitute of Tides.
    expect: |
      <> bf:mainTitle "The tides. B, Estuaries" ; schema:name "The tides. B, Estuaries" ;
        bf:title [ a bf:Title ; rdf:value "The tides. B, Estuaries" ] .

  the key title is a name, a title and an identifier:
    marc: |
      =222  \0$aTides$b(Print)
    expect: |
      <> schema:name "Tides (Print)" ; bf:title <#KeyTitle> ; bf:identifiedBy <#KeyTitle> .
      <#KeyTitle> a bf:KeyTitle, bf:Identifier ; rdf:value "Tides (Print)" .

  the first 210 with a blank second indicator is the abbreviated key title:
    marc: |
      =210  10$aTid Res
      =210  1\$aTidal res.$b(Print)
      =210  1\$aT. res.
    expect: |
      <> schema:alternateName "Tid Res", "Tidal res. (Print)", "T. res." ;
        bf:title <#AbbreviatedKeyTitle> ; bf:identifiedBy <#AbbreviatedKeyTitle> .
      <#AbbreviatedKeyTitle> a bf:AbbreviatedTitle, bf:Identifier ; rdf:value "Tidal res. (Print)" .
    forbid: |
      <#AbbreviatedKeyTitle> rdf:value "Tid Res", "T. res." .

  a cover title becomes a variant title:
    marc: |
      =246  14$aThe "tides" journal
    expect: |
      <> schema:alternateName 'The "tides" journal' ;
        bf:title [ a bf:VariantTitle ; bf:variantType "cover" ; rdf:value 'The "tides" journal' ] .

  a parallel title is no variant title:
    marc: |
      =246  11$aMarées
    expect: |
      <> bf:title [ a bf:ParallelTitle ; rdf:value "Marées" ] .
    forbid: |
      [] a bf:VariantTitle .
      [] bf:variantType [] .

  a title in its original script is another name:
    marc: |
      =245  00$6880-01$aPrylyvy :$bshchorichnyk.
      =880  00$6245-01/(N$aПриливи :$bщорічник.
    expect: |
      <> schema:alternateName "Приливи" .

  a record without ISBD punctuation gives the same titles:
    marc: |
      =210  1\$aTorf-Ber.$bTorfhausen
      =222  \0$aTorf-Bericht$bTorfhausen
      =245  00$aTorf-Bericht$hElektronische Ressource$bein Jahrbuch$nE$pEntwässerung
      =246  19$aMoor$n[...]$pBeiheft
    expect: |
      <> bf:mainTitle "Torf-Bericht. E, Entwässerung" ; schema:alternateName "Moor. Beiheft" .
      <#KeyTitle> rdf:value "Torf-Bericht (Torfhausen)" .
      <#AbbreviatedKeyTitle> rdf:value "Torf-Ber. (Torfhausen)" .
    problems: []

  a title that is only in its original script is the title proper:
    marc: |
      =245  10$6880-01$a<>.
      =880  10$6245-01$a북쪽 등대 /
    expect: |
      <> bf:mainTitle "북쪽 등대" .
    forbid: |
      <> bf:mainTitle "<>." .
    problems: []

  an 880 stands in for a missing 245:
    marc: |
      =880  10$6245-00$aמגדלורים
    expect: |
      <> bf:mainTitle "מגדלורים" .

  the same variant title twice is one title:
    marc: |
      =246  3\$aMS
      =246  1\$iAlso known as:$aMS
    expect: |
      <> a bf:Work, bf:Instance, schema:Periodical ; dct:type <http://marc21rdf.info/terms/formofmaterial#a> ;
        schema:issn "9990-0017" ; bibo:issn "9990-0017" ; dc:identifier "9990-0017" ;
        bf:identifiedBy <#ISSN> ; schema:alternateName "MS" ;
        bf:title [ a bf:VariantTitle ; rdf:value "MS" ] .
      <#ISSN> a bf:Issn ; rdf:value "9990-0017" ; bf:status idStatus:Valid .
      <#Record> a schema:CreativeWork ; schema:mainEntity <> .
    nothing_else: "yes"
    problems: []

  an 880 does not stand in for a 245 that is there:
    marc: |
      =245  00$aMigdalorim
      =880  10$6245-00$aמגדלורים
    expect: |
      <> bf:mainTitle "Migdalorim" ; schema:alternateName "מגדלורים" .
    problems: []
