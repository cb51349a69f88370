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
      - p: [bf:source, bib:hasSource]
        o:
          - $(source)~iri
          - centre:$(centre)~iri
          - source $(source_code) of $(name)~blanknode
      - [bf:assigner, assigner $(assigner) of $(name)~blanknode]
      - [dct:date, $(date)]

  # A local number means nothing without its assigner, so one that has no IRI is named.
  assigner:
    sources: [[instance_identifier.csv~csv]]
    s: assigner $(assigner) of $(name)~blanknode
    po:
      - [a, bf:Agent]
      - [rdfs:label, $(assigner)]

  source:
    sources: [[instance_identifier.csv~csv]]
    s: source $(source_code) of $(name)~blanknode
    po:
      - [a, bf:Source]
      - [bf:code, $(source_code)]
