# yaml-language-server: $schema=../schemas/yarrrml.json
# What the 34X, 37X, 38X and the like say. To change what a subfield becomes, edit codes/bibframe_characteristics.csv.
mappings:
  characterized:
    sources: [[bibframe_characteristic.csv~csv]]
    s: catalogue:$(id)#$(of)
    po:
      - [$(property), [$(term)~iri, $(node) $(local)~blanknode]]

  characteristic_term:
    sources: [[bibframe_characteristic.csv~csv]]
    s: $(term)~iri
    po:
      - [a, $(class)~iri]
      - [$(text_as), $(text), $(language)~lang]

  characteristic:
    sources: [[bibframe_characteristic.csv~csv]]
    s: $(node) $(local)~blanknode
    po:
      - [a, $(class)~iri]
      - p: a
        o: bflc:Uncontrolled
        condition: {function: equal, parameters: [[str1, $(field)], [str2, "653"]]}
      - [$(text_as), $(text), $(language)~lang]
      - [rdfs:label, $(label)]
      - [bf:source, [$(source)~iri, $(node) source $(source_code)~blanknode]]
      - [bflc:appliesTo, $(node) materials $(materials)~blanknode]

  characterized_materials:
    sources: [[bibframe_characteristic.csv~csv]]
    s: $(node) materials $(materials)~blanknode
    po:
      - [a, bflc:AppliesTo]
      - [rdfs:label, $(materials)]
