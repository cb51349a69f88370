# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  classified:
    sources: [[bibframe_class_number.csv~csv]]
    s: catalogue:$(id)#$(of)
    po:
      - [bf:classification, [$(address)~iri, $(node) $(local)~blanknode]]

  classification:
    sources: [[bibframe_class_number.csv~csv]]
    s: [$(address)~iri, $(node) $(local)~blanknode]
    po:
      - [a, bf:$(class)]
      - [bf:classificationPortion, $(number)]
      - [bf:itemPortion, $(item_number)]
      - [rdfs:label, $(document_number)]
      - [bf:code, $(auxiliary)]
      - [bf:edition, $(edition)]
      - [bf:status, locvoc:mstatus/$(status)~iri]
      - [bf:assigner, [$(assigner)~iri, $(node) $(assigner_name)~blanknode]]
      - [bf:source, [$(source)~iri, $(node) source $(source_code)~blanknode]]
      - [bf:note, $(node) remark $(remark)~blanknode]

  classifier:
    sources: [[bibframe_class_number.csv~csv]]
    s: $(node) $(assigner_name)~blanknode
    po:
      - [a, bf:Agent]
      - [rdfs:label, $(assigner_name)]
