# yaml-language-server: $schema=../schemas/yarrrml.json
# An identifier of an instance. Its class is in classes.yml.
mappings:
  identifier:
    sources: [[instance_identifier.csv~csv]]
    s: $(name)~blanknode
    po:
      - [rdf:value, $(number)]
      - [bf:status, bib:$(status)~iri]
      - [bf:qualifier, $(typed_qualifier)]
      - [bf:qualifier, $(qualifier)]
      - [bf:source, $(source)~iri]
      - [bf:source, centre:$(centre)~iri]
      - [bf:assigner, assigner $(assigner) of $(name)~blanknode]
      - [dct:date, $(date)]

  # A local number means nothing without its assigner, so one that has no IRI is named.
  assigner:
    sources: [[instance_identifier.csv~csv]]
    s: assigner $(assigner) of $(name)~blanknode
    po:
      - [a, bf:Agent]
      - [rdfs:label, $(assigner)]
