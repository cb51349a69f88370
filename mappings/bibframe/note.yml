# yaml-language-server: $schema=../schemas/yarrrml.json
# Notes, and the other fields that become one node each. To change what a field becomes, edit codes/bibframe_notes.csv.
mappings:
  noted:
    sources: [[bibframe_note.csv~csv]]
    s: catalogue:$(id)#$(of)
    po:
      - [$(property), $(id) $(name)~blanknode]

  note:
    sources: [[bibframe_note.csv~csv]]
    s: $(id) $(name)~blanknode
    po:
      - [a, [$(class)~iri, locvoc:mnotetype/$(type)]]
      - [rdfs:label, $(text), $(language)~lang]
      - [bf:status, locvoc:mstatus/$(status)~iri]
      - [bf:note, $(node) remark $(remark)~blanknode]
      - [bf:coordinates, $(coordinates)]
      - [bf:code, $(category)]
      - [bf:source, $(source)~iri]
      - [bf:date, $(date), loctype:edtf]
      - [bf:validDate, $(valid), loctype:edtf]

  place_of_capture:
    sources: [[bibframe_area.csv~csv]]
    s: $(id) $(capture)~blanknode
    po:
      - [bf:place, $(area)~iri]
