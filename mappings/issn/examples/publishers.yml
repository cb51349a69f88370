# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a publisher belongs to the serial and to its event:
    marc: |
      =260  \\$aLondon :$bBuoy & Sons, Inc. :$b[Severn Books].
    expect: |
      <> schema:publisher <#Publisher-Buoy_%26_Sons%2C_Inc.>, <#Publisher-Severn_Books> .
      <#EarliestPublicationEvent> schema:publishedBy <#Publisher-Severn_Books> .
      <#Publisher-Severn_Books> a schema:Organization ; schema:name "Severn Books" .

  a publisher that is not identified is no publisher:
    marc: |
      =260  \\$aLondon :$b[s.n.],$c1985-
    forbid: |
      <> schema:publisher [] .
