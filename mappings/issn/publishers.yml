# yaml-language-server: $schema=../schemas/yarrrml.json
# Publishers. Each belongs to its serial: the same name on two serials makes two nodes.
mappings:
  publisher:
    sources: [[publisher.csv~csv]]
    s: issn:$(issn)#Publisher-$(slug)
    po:
      - [a, schema:Organization]
      - [schema:name, $(name)]

  resource_publisher:
    sources: [[publisher.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:publisher, issn:$(issn)#Publisher-$(slug)~iri]

  event_publisher:
    sources: [[publisher.csv~csv]]
    s: issn:$(issn)#$(event)
    po:
      - [schema:publishedBy, issn:$(issn)#Publisher-$(slug)~iri]

  publisher_authority:
    sources: [[body_link.csv~csv]]
    s: issn:$(issn)#Publisher-$(publisher_slug)
    po:
      - [schema:sameAs, $(authority)~iri]

  publisher_script_name:
    sources: [[publisher_script_name.csv~csv]]
    s: issn:$(issn)#Publisher-$(slug)
    po:
      - [schema:alternateName, $(name)]
