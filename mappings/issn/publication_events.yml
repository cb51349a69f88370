# yaml-language-server: $schema=../schemas/yarrrml.json
# The publication history: the earliest, any intervening and the latest imprint.
mappings:
  provision_statement:
    sources: [[provision_statement.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:provisionActivityStatement, $(text)]

  resource_event:
    sources: [[publication_event.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:publication, issn:$(issn)#$(event)~iri]

  publication_event:
    sources: [[publication_event.csv~csv]]
    s: issn:$(issn)#$(event)
    po:
      - [a, schema:PublicationEvent]
      - [dct:temporal, $(dates)]
