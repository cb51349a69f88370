# yaml-language-server: $schema=../schemas/yarrrml.json
# Small nodes that are alike wherever they hang. The mapping of the node above them links to them.
mappings:
  source_code:
    sources:
      - [bibframe_characteristic.csv~csv]
      - [bibframe_class_number.csv~csv]
      - [bibframe_identifier.csv~csv]
      - [bibframe_subject.csv~csv]
    s: $(node) source $(source_code)~blanknode
    po:
      - [a, bf:Source]
      - [bf:code, $(source_code)]

  assigner_code:
    sources: [[bibframe_identifier.csv~csv], [bibframe_title.csv~csv]]
    s: $(node) assigner $(assigner_code)~blanknode
    po:
      - [a, bf:Agent]
      - [bf:code, $(assigner_code)]

  remark:
    sources:
      - [bibframe_class_number.csv~csv]
      - [bibframe_dates.csv~csv]
      - [bibframe_medium.csv~csv]
      - [bibframe_note.csv~csv]
    s: $(node) remark $(remark)~blanknode
    po:
      - [a, bf:Note]
      - [rdfs:label, $(remark)]

  status:
    sources: [[codes/bibframe_statuses.csv~csv]]
    s: locvoc:mstatus/$(code)
    po:
      - [a, bf:Status]
      - [rdfs:label, $(label)]
