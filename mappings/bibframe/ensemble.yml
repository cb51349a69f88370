# yaml-language-server: $schema=../schemas/yarrrml.json
# The instruments and voices of a 382 or 048. The ensemble's own node is in note.yml.
mappings:
  ensemble:
    sources: [[bibframe_medium.csv~csv]]
    s: $(id) $(name)~blanknode
    po:
      - [bf:mediumComponent, $(node)~blanknode]
      - [bf:ensembleSize, locvoc:ensemblesize/$(size)~iri]

  ensemble_size:
    sources: [[bibframe_medium.csv~csv]]
    s: locvoc:ensemblesize/$(size)
    po:
      - [a, bf:EnsembleSize]
      - [rdfs:label, $(size_label)]

  medium_component:
    sources: [[bibframe_medium.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, bf:MediumComponent]
      - [bf:mediumOfPerformance, [$(term)~iri, $(node) medium $(medium)~blanknode]]
      - [bf:count, $(count)]
      - p: bf:mediumComponentQualifier
        o: locvoc:medcompqual/solo~iri
        condition: {function: equal, parameters: [[str1, $(soloist)], [str2, "yes"]]}
      - p: bf:note
        o:
          - $(node) remark $(remark)~blanknode
          - $(node) doubling $(doubling)~blanknode
          - $(node) alternative $(alternative)~blanknode

  coded_medium:
    sources: [[bibframe_medium.csv~csv]]
    s: $(term)~iri
    po:
      - [a, bf:MediumOfPerformance]
      - [rdfs:label, $(term_label)]

  medium:
    sources: [[bibframe_medium.csv~csv]]
    s: $(node) medium $(medium)~blanknode
    po:
      - [a, bf:MediumOfPerformance]
      - [rdfs:label, $(medium)]
      - [bf:source, $(source)~iri]

  doubling:
    sources: [[bibframe_medium.csv~csv]]
    s: $(node) doubling $(doubling)~blanknode
    po:
      - [a, [bf:Note, locvoc:mnotetype/doubling]]
      - [rdfs:label, $(doubling)]

  alternative:
    sources: [[bibframe_medium.csv~csv]]
    s: $(node) alternative $(alternative)~blanknode
    po:
      - [a, [bf:Note, locvoc:mnotetype/alternative]]
      - [rdfs:label, $(alternative)]
