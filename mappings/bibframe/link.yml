# yaml-language-server: $schema=../schemas/yarrrml.json
# The Work and the Instance that a linking entry describes.
mappings:
  linked:
    sources: [[bibframe_link.csv~csv]]
    s: $(id) $(relation)~blanknode
    po:
      - [bf:$(property), [catalogue:$(id)#$(work)~iri, $(address)~iri]]
      - [bf:relationship, $(relationship_iri)~iri]

  linked_work:
    sources: [[bibframe_link.csv~csv]]
    s: catalogue:$(id)#$(work)
    po:
      - [a, bf:Work]
      - p: a
        o: bflc:Uncontrolled
        condition: {function: equal, parameters: [[str1, $(field)], [str2, "740"]]}
      - p: bf:title
        o: $(node) title~blanknode
        condition: &work_is_titled {function: isNotNull, parameters: [[str, $(work_title)]]}
      - p: bf:contribution
        o: $(node) contribution~blanknode
        condition: &has_main_entry {function: isNotNull, parameters: [[str, $(main_entry)]]}
      - [bf:language, language:$(work_language)~iri]
      - p: bf:hasInstance
        inversepredicates: bf:instanceOf
        o: catalogue:$(id)#$(instance)~iri

  linked_work_title:
    sources: [[bibframe_link.csv~csv]]
    s: $(node) title~blanknode
    condition: *work_is_titled
    po:
      - [a, bf:Title]
      - [bf:mainTitle, $(work_title), $(language)~lang]
      - [bf:qualifier, $(qualifier), $(language)~lang]
      - [bflc:nonSortNum, $(non_filing), $(language)~lang]

  linked_contribution:
    sources: [[bibframe_link.csv~csv]]
    s: $(node) contribution~blanknode
    condition: *has_main_entry
    po:
      - [a, bf:PrimaryContribution]
      - [bf:agent, $(node) agent~blanknode]

  linked_agent:
    sources: [[bibframe_link.csv~csv]]
    s: $(node) agent~blanknode
    condition: *has_main_entry
    po:
      - [a, bf:Agent]
      - [rdfs:label, $(main_entry), $(language)~lang]

  linked_instance:
    sources: [[bibframe_link.csv~csv]]
    s: catalogue:$(id)#$(instance)
    po:
      - [a, bf:Instance]
      - p: bf:title
        o: $(node) instance title~blanknode
        condition: &instance_is_titled {function: isNotNull, parameters: [[str, $(instance_title)]]}
      - [bf:provisionActivity, $(node) in $(country)~blanknode]

  linked_instance_title:
    sources: [[bibframe_link.csv~csv]]
    s: $(node) instance title~blanknode
    condition: *instance_is_titled
    po:
      - [a, bf:Title]
      - [bf:mainTitle, $(instance_title), $(language)~lang]

  linked_provision:
    sources: [[bibframe_link.csv~csv]]
    s: $(node) in $(country)~blanknode
    po:
      - [a, bf:ProvisionActivity]
      - [bf:place, country:$(country)~iri]
