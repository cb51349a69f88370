# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a manuscript score has the classes of its leader, and the dates and areas of its codes:
    marc: |
      =LDR  00000ndm\a2200000\i\4500
      =043  \\$ae-uk-en
      =045  2\$aw9x-$bd1891$bd1897
      =046  \\$k18990312$m1900$n1950
      =052  \\$a5754$bL7
    expect: |
      <#Work>
        a bf:Manuscript, bf:Monograph, bf:NotatedMusic, bf:Work ;
        bf:content content:ntm ;
        bf:geographicCoverage <locauth:classification/G5754.L7>, <locvoc:geographicAreas/e-uk-en> ;
        bf:hasInstance <#Instance> ;
        bf:originDate "1899-03-12"^^loctype:edtf ;
        bf:temporalCoverage "1891/1897"^^loctype:edtf, "189X/19XX"^^loctype:edtf ;
        bf:validDate "1900/1950"^^loctype:edtf .
      <#Instance> a bf:Instance .
      content:ntm a bf:Content ; rdfs:label "notated music" .
    problems: []
