# yaml-language-server: $schema=../schemas/yarrrml.json
# An agent contributes to the record's Work, to the Hub of a uniform title, or to both.
mappings:
  work_contribution:
    sources: [[bibframe_agent.csv~csv]]
    s: catalogue:$(id)#$(contributes)
    po:
      - [bf:contribution, $(node) $(contributes)~blanknode]

  hub_contribution:
    sources: [[bibframe_agent.csv~csv]]
    s: $(work)~iri
    po:
      - [bf:contribution, $(node) $(work)~blanknode]

  contribution:
    sources: [[bibframe_agent.csv~csv]]
    s: [$(node) $(contributes)~blanknode, $(node) $(work)~blanknode]
    po:
      - [a, bf:Contribution]
      - p: a
        o: bf:PrimaryContribution
        condition: {function: equal, parameters: [[str1, $(primary)], [str2, "yes"]]}
      - [bf:agent, $(agent)~iri]
      - [bf:role, [bfrel:$(role_code)~iri, $(role)~iri, $(node) role $(role_term)~blanknode]]

  contribution_to_a_copy:
    sources: [[bibframe_agent.csv~csv]]
    s: $(node) $(contributes)~blanknode
    po:
      - [bflc:applicableInstitution, locvoc:organizations/$(organization)~iri]

  role_in_words:
    sources: [[bibframe_agent.csv~csv]]
    s: $(node) role $(role_term)~blanknode
    po:
      - [a, bf:Role]
      - [rdfs:label, $(role_term), $(language)~lang]

  role:
    sources: [[bibframe_agent.csv~csv]]
    s: bfrel:$(role_code)
    po:
      - [a, bf:Role]
