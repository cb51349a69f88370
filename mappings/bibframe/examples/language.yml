# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  run-together codes are parted, and a summary or an original has a node:
    marc: |
      =041  1\$aengfre$bspa$hger
    expect: |
      <#Work>
        bf:accompaniedBy [ a <locvoc:resourceComponents/sum>, bf:Work ; bf:language language:spa ] ;
        bf:language language:eng, language:fre ;
        bf:note [ a <locvoc:resourceComponents/otx>, bf:Note ; bf:language language:ger ] .
      language:spa a bf:Language .
    problems: []

  a terminology code of ISO 639-2 gives the MARC code:
    marc: |
      =041  0\$adeu
    expect: |
      <#Work> bf:language language:ger .
    problems: []
