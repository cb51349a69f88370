# yaml-language-server: $schema=../schemas/yarrrml.json
# An organisation has an IRI either in this catalogue or in an authority file.
mappings:
  organization:
    sources: [[merged_agent.csv~csv]]
    s: catalogue:$(agent)
    condition: &is_organization {function: equal, parameters: [[str1, $(kind)], [str2, organization]]}
    po: &organization
      - [a, schema:Organization]
      - [schema:name, $(name)]

  organization_in_authority_file:
    sources: [[merged_agent.csv~csv]]
    s: $(address)
    condition: *is_organization
    po: *organization

  publisher:
    sources: [[agent_identity.csv~csv]]
    condition: {function: equal, parameters: [[str1, $(role)], [str2, publisher]]}
    s: catalogue:I$(stem)00
    po:
      - p: schema:publisher
        o: [catalogue:$(agent)~iri, $(address)~iri]
