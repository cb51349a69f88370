# yaml-language-server: $schema=../schemas/yarrrml.json
# A relation leads from the Work to a Hub, a series or a linked Work.
mappings:
  related:
    sources: &all [[bibframe_hub.csv~csv], [bibframe_series.csv~csv], [bibframe_link.csv~csv]]
    s: catalogue:$(id)#Work
    po:
      - [bf:relation, $(id) $(relation)~blanknode]

  relation:
    sources: *all
    s: $(id) $(relation)~blanknode
    po:
      - [a, bf:Relation]
      - [bf:relationship, locvoc:relationship/$(relationship)~iri]

  numbered_relation:
    sources: [[bibframe_hub.csv~csv], [bibframe_series.csv~csv]]
    s: $(id) $(relation)~blanknode
    po:
      - [bf:seriesEnumeration, $(numbering), $(language)~lang]

  worded_relation:
    sources: &worded [[bibframe_hub.csv~csv], [bibframe_link.csv~csv]]
    s: $(id) $(relation)~blanknode
    po:
      - [bf:relationship, $(node) wording $(wording)~blanknode]

  relationship_in_words:
    sources: *worded
    s: $(node) wording $(wording)~blanknode
    po:
      - [a, bf:Relationship]
      - [rdfs:label, $(wording)]
