# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  the creating centre generated the record and the identifiers that exist:
    marc: |
      =022  \\$a9990-0017$l9990-0017
      =210  1\$aTidal res.
      =222  \0$aTidal research
      =699  \9$v76
    expect: |
      <#RecordCreation> a prov:Activity ; prov:wasAssociatedWith centre:76 ;
        prov:generated <#Record>, <#ISSN>, <#ISSN-L>, <#KeyTitle>, <#AbbreviatedKeyTitle> .
      centre:76 a schema:Organization .

  it generated no identifier that the record lacks:
    marc: |
      =699  \9$v76
    forbid: |
      <#RecordCreation> prov:generated <#ISSN-L>, <#KeyTitle>, <#AbbreviatedKeyTitle> .

  a library's own use of 699 makes no centre:
    marc: |
      =699  \\$aTides$vPeriodicals
    forbid: |
      <#RecordCreation> a [] .
    problems: [unexpected value]
