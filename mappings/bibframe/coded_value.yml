# yaml-language-server: $schema=../schemas/yarrrml.json
# What the 006, 007 and 008 say. To change what a code becomes, edit codes/bibframe_codes.csv.
mappings:
  coded:
    sources: [[bibframe_code.csv~csv]]
    s: catalogue:$(id)#$(of)
    condition: {function: notEqual, parameters: [[str1, $(of)], [str2, Cartographic]]}
    po:
      - [$(property), [$(term)~iri, $(second_term)~iri]]
      - p: $(property)
        o: $(label)
        condition: {function: isNull, parameters: [[str, $(term)]]}

  coded_map:
    sources: [[bibframe_code.csv~csv]]
    s: $(node)~blanknode
    condition: &of_a_map {function: equal, parameters: [[str1, $(of)], [str2, Cartographic]]}
    po:
      - [a, bf:Cartographic]
      - [$(property), $(term)~iri]

  coded_map_work:
    sources: [[bibframe_code.csv~csv]]
    s: catalogue:$(id)#Work
    condition: *of_a_map
    po:
      - [bf:cartographicAttributes, $(node)~blanknode]

  coded_term:
    sources: [[bibframe_code.csv~csv]]
    s: $(term)~iri
    po:
      - [a, $(class)~iri]
      - [rdfs:label, $(label)]
