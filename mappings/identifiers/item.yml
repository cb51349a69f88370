# yaml-language-server: $schema=../schemas/yarrrml.json
# A copy that a library holds, with its shelf mark and barcode.
mappings:
  holding:
    sources: [[held_item.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - p: bf:hasItem
        inversepredicates: bf:itemOf
        o: $(node)~blanknode

  item:
    sources: [[held_item.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, bf:Item]
      - p: bf:identifiedBy
        inversepredicates: bf:identifies
        o:
          - shelf mark $(shelf_mark) of $(node)~blanknode
          - barcode $(barcode) of $(node)~blanknode

  barcode:
    sources: [[held_item.csv~csv]]
    s: barcode $(barcode) of $(node)~blanknode
    po:
      - [a, bf:Barcode]
      - [rdf:value, $(barcode)]
      - [bf:status, bib:current~iri]

  shelf_mark:
    sources: [[held_item.csv~csv]]
    s: shelf mark $(shelf_mark) of $(node)~blanknode
    po:
      - [rdf:value, $(shelf_mark)]
      - [bf:status, bib:current~iri]
      - p: a
        o: bf:ShelfMarkLcc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, lcc]]}
      - p: a
        o: bf:ShelfMarkDdc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, ddc]]}
      - p: a
        o: bf:ShelfMarkNlm
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, nlm]]}
      - p: a
        o: bf:ShelfMarkUdc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, udc]]}
      - p: a
        o: bf:ShelfMark
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, other]]}
