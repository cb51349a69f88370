# yaml-language-server: $schema=../schemas/yarrrml.json
# What single subfields add to a title, note, link or heading. To change what one becomes, edit
# codes/bibframe_details.csv or codes/bibframe_heading_details.csv.
mappings:
  detailed:
    sources: [[bibframe_detail.csv~csv]]
    s: [$(id) $(name)~blanknode, catalogue:$(id)#$(of)]
    po:
      - [$(property), [$(address)~iri, $(node) $(class)~blanknode]]
      - p: $(property)
        o: [[$(text), $(language)~lang]]
        condition: {function: isNull, parameters: [[str, $(class)]]}

  detail:
    sources: [[bibframe_detail.csv~csv]]
    s: $(node) $(class)~blanknode
    po:
      - [a, [$(class)~iri, locvoc:mnotetype/$(type)]]
      - [$(text_as), $(text), $(language)~lang]

  detailed_heading:
    sources: [[bibframe_heading_detail.csv~csv]]
    s: $(owner)~iri
    po:
      - [$(property), [$(owner) $(class) $(text)~blanknode, locvoc:organizations/$(organization)~iri]]
      - p: $(property)
        o: $(text)
        condition: {function: isNull, parameters: [[str, $(class)]]}

  # These nodes are named by their text, so that records that share an authority's IRI share them too.
  heading_detail:
    sources: [[bibframe_heading_detail.csv~csv]]
    s: $(owner) $(class) $(text)~blanknode
    po:
      - [a, $(class)~iri]
      - [$(text_as), $(text)]
      - [bf:source, $(owner) $(text) source $(source_code)~blanknode]
      - [bf:assigner, $(owner) $(text) assigner $(assigner_code)~blanknode]

  heading_number_source:
    sources: [[bibframe_heading_detail.csv~csv]]
    s: $(owner) $(text) source $(source_code)~blanknode
    po:
      - [a, bf:Source]
      - [bf:code, $(source_code)]

  heading_number_assigner:
    sources: [[bibframe_heading_detail.csv~csv]]
    s: $(owner) $(text) assigner $(assigner_code)~blanknode
    po:
      - [a, bf:Agent]
      - [bf:code, $(assigner_code)]
