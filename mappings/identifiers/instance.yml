# yaml-language-server: $schema=../schemas/yarrrml.json
# The instance has the IRI that the fennica profile gives it, so the two graphs merge.
mappings:
  instance:
    sources: [[record_stem.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - [a, bf:Instance]

  identified:
    sources: [[instance_identifier.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - p: bf:identifiedBy
        inversepredicates: bf:identifies
        o: $(name)~blanknode
      - [owl:sameAs, $(address)~iri]
