# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  identified:
    sources: [[bibframe_identifier.csv~csv]]
    s: catalogue:$(id)#$(of)
    po:
      - [bf:identifiedBy, $(node)~blanknode]

  identifier:
    sources: [[bibframe_identifier.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, $(class)~iri]
      - [rdf:value, $(number)]
      - [bf:qualifier, [$(qualifier), $(bracketed)]]
      - [bf:status, locvoc:mstatus/$(status)~iri]
      - [bf:acquisitionTerms, $(terms)]
      - [bf:date, $(date), xsd:date]
      - [bf:assigner, [$(assigner)~iri, $(node) assigner $(assigner_code)~blanknode, $(node) $(assigner_name)~blanknode]]
      - [bf:source, [$(source)~iri, $(node) source $(source_code)~blanknode]]

  identifier_assigner:
    sources: [[bibframe_identifier.csv~csv]]
    s: $(node) $(assigner_name)~blanknode
    po:
      - [a, bf:Organization]
      - [rdfs:label, $(assigner_name)]
