# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  content_of_work:
    sources: &content [[bibframe_rda_type.csv~csv], [bibframe_resource.csv~csv]]
    s: catalogue:$(id)#Work
    po:
      - [bf:content, content:$(content)~iri]

  media_and_carrier:
    sources: [[bibframe_rda_type.csv~csv]]
    s: catalogue:$(id)#Instance
    po:
      - [bf:media, media:$(media)~iri]
      - [bf:carrier, carrier:$(carrier)~iri]

  content:
    sources: *content
    s: content:$(content)
    po:
      - [a, bf:Content]
      - [rdfs:label, $(content_label)]

  media:
    sources: [[bibframe_rda_type.csv~csv]]
    s: media:$(media)
    po:
      - [a, bf:Media]
      - [rdfs:label, $(media_label)]

  carrier:
    sources: [[bibframe_rda_type.csv~csv]]
    s: carrier:$(carrier)
    po:
      - [a, bf:Carrier]
      - [rdfs:label, $(carrier_label)]
