# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a 33X gives its type by code or by a term in any listed language, and a 007 stands in for a missing one:
    marc: |
      =LDR  00000ngm\a2200000\i\4500
      =007  vd
      =008  200101s2019\\\\enk120\\\\\\\\\\\\v\eng\d
      =336  \\$btdi$2rdacontent
      =338  \\$aVideodisk$2rdacarrier
    expect: |
      <#Work>
        bf:content content:tdi ;
        bf:duration "PT120M"^^xsd:duration ;
        bf:genreForm <locauth:genreForms/gf2011026723> .
      <#Instance> bf:carrier carrier:vd ; bf:media media:v .
      content:tdi a bf:Content ; rdfs:label "two-dimensional moving image" .
      <locauth:genreForms/gf2011026723>
        a bf:GenreForm ;
        rdfs:label "Video recordings" .
      carrier:vd a bf:Carrier ; rdfs:label "videodisc" .
      media:v a bf:Media ; rdfs:label "video" .
    problems: []
