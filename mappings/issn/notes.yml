# yaml-language-server: $schema=../schemas/yarrrml.json
# Notes on system details (538) and on the source of the description (588).
mappings:
  resource_note:
    sources: [[note.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:note, $(node)~blanknode]

  note:
    sources: [[note.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, bf:Note]
      - [rdf:value, $(text)]
      - [bf:noteType, $(kind)]
