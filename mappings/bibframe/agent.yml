# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  agent:
    sources: [[bibframe_agent.csv~csv]]
    s: $(agent)~iri
    po:
      - [a, [bf:Agent, bf:$(class)]]
      - p: a
        o: bflc:Uncontrolled
        condition: {function: equal, parameters: [[str1, $(field)], [str2, "720"]]}
      - [rdfs:label, $(label), $(language)~lang]
      - [bflc:marcKey, $(own_key), $(language)~lang]
      - p: madsrdf:isIdentifiedByAuthority
        o: $(described_by)~iri
        condition: {function: notEqual, parameters: [[str1, $(described_by)], [str2, $(agent)]]}
      - [bf:source, locvoc:nameTitleSchemes/$(scheme)~iri]
