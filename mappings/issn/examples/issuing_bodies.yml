# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  each level of a heading is a body, and the authority record is that of the last:
    marc: |
      =710  1\$aAvonmouth.$bHarbour Dept.$bTide Office,$eauthor.$0(DE-588)0000-0$0(OCoLC)1
    expect: |
      <> bfrel:isb <#IssuingBody-Avonmouth>, <#IssuingBody-Avonmouth._Harbour_Dept.> ;
        schema:contributor <#IssuingBody-Avonmouth._Harbour_Dept._Tide_Office> .
      <#IssuingBody-Avonmouth._Harbour_Dept._Tide_Office> a schema:Organization ;
        schema:name "Avonmouth. Harbour Dept. Tide Office" ;
        schema:parentOrganization <#IssuingBody-Avonmouth._Harbour_Dept.> ;
        schema:sameAs <https://d-nb.info/gnd/0000-0> .
    forbid: |
      <#IssuingBody-Avonmouth> schema:sameAs [] ; schema:parentOrganization [] .
    problems: []

  a name-title heading names no body:
    marc: |
      =710  1\$aUnited Kingdom.$tCoast Protection Act.$0https://example.org/act
    forbid: |
      <> bfrel:isb [] .
      [] schema:sameAs [] .

  a heading in its original script is another name of that body:
    marc: |
      =110  2\$6880-02$aSpilka sadivnykiv.
      =710  2\$aHarbour Trust.
      =880  2\$6110-02/(N$aСпілка садівників.
    expect: |
      <#IssuingBody-Spilka_sadivnykiv> schema:alternateName "Спілка садівників" .
    forbid: |
      <#IssuingBody-Harbour_Trust> schema:alternateName [] .
      <> schema:alternateName [] .

  a qualifier is part of its body's name, with or without ISBD punctuation:
    marc: |
      =110  2\$aStadtbibliothek$gTorfhausen$bLesesaal$4aut
      =710  1\$aMoorland.$bDiet$n(3rd :$d1999).$bSenate.
      =711  2\$aMoortag$cTorfhausen$eBeirat
    expect: |
      [] schema:name "Stadtbibliothek (Torfhausen). Lesesaal" ;
        schema:parentOrganization [ schema:name "Stadtbibliothek (Torfhausen)" ] .
      [] schema:name "Moorland. Diet (3rd : 1999). Senate" ;
        schema:parentOrganization [ schema:name "Moorland. Diet (3rd : 1999)" ] .
      [] schema:name "Moortag (Torfhausen). Beirat" .
    forbid: |
      [] schema:name "Stadtbibliothek" .

  a body is not the same as a page that searches for it:
    marc: |
      =710  2\$aTorfinstitut$0(DE-588)9999999-9$0(uri) https://catalogue.example/opac.htm?query=999$0https://d-nb.info/gnd/999999999$0(OCoLC)fst09999999
    expect: |
      <#IssuingBody-Torfinstitut> schema:sameAs <https://d-nb.info/gnd/9999999-9>,
        <http://id.worldcat.org/fast/9999999> .
    forbid: |
      [] schema:sameAs <https://catalogue.example/opac.htm?query=999>, <https://d-nb.info/gnd/999999999> .
    problems: []

  a person, and the former owner of a copy, are no issuing bodies:
    marc: |
      =710  2\$aFenby Abbey,$eformer owner.$5UkFen
      =720  1\$aReed, Ann
    forbid: |
      <> bfrel:isb [] .

  of two names in one heading the first counts:
    marc: |
      =710  2\$aHarbour Trust$aTide Office
    expect: |
      <> bfrel:isb <#IssuingBody-Harbour_Trust> .
    forbid: |
      [] schema:parentOrganization [] .
    problems: [repeated subfield]

  a heading that is only in its original script is a body:
    marc: |
      =880  2\$6710-00/(N$aСпілка садівників.
    expect: |
      <> bfrel:isb [ schema:name "Спілка садівників" ] .
    forbid: |
      [] schema:alternateName [] .
