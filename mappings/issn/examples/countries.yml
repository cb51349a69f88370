# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  the country has a MARC code and an ISO code:
    marc: |
      =008  190220c19859999enk
    expect: |
      <> dct:spatial country:enk, iso3166:GB ; schema:publication <#ReferencePublicationEvent> .
      <#ReferencePublicationEvent> a schema:PublicationEvent ;
        schema:location country:enk, iso3166:GB .
      country:enk rdfs:label "England" .
      iso3166:GB rdfs:label "United Kingdom" .

  the ISO code in 044 comes first:
    marc: |
      =008  190220c19859999cs\
      =044  \\$cXA-SK
    expect: |
      <> dct:spatial country:cs, iso3166:SK .

  an unknown country gives no event:
    marc: |
      =008  190220c19859999xx\ar\p\\\\\\\0\\\a0eng\\
    forbid: |
      <> dct:spatial [] ; schema:publication [] .
      [] a schema:PublicationEvent .
    problems: []

  each known country in 044 counts, and a former one is no problem:
    marc: |
      =008  190220c19449999xx\mr\p\\\\\\\0\\\a0ger\d
      =044  \\$cXA-DXDE$cXA-DE$cXA-AT
    expect: |
      <> dct:spatial iso3166:DE, iso3166:AT .
      <#ReferencePublicationEvent> a schema:PublicationEvent ; schema:location iso3166:DE, iso3166:AT .
      iso3166:AT rdfs:label "Austria" .
    problems: []

  a hyphen in 008 is a blank, and the MARC code serves where 044 has no known one:
    marc: |
      =008  190220c19449999gw-mr-p-o-----0----0eng-c
      =044  \\$cXA-DXDE
    expect: |
      <> dct:spatial country:gw, iso3166:DE .
    problems: []
