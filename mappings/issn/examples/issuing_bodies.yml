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
