# yaml-language-server: $schema=../schemas/yarrrml.json
# An organisation has an IRI either in this catalogue or in an authority file.
mappings:
  organization:
    sources: [[merged_agent.csv~csv]]
    s: [catalogue:$(agent), $(address)]
    condition: {function: equal, parameters: [[str1, $(kind)], [str2, organization]]}
    po:
      - [a, schema:Organization]
      - [schema:name, $(name)]

  publisher:
    sources: [[instance_publisher.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - p: schema:publisher
        o: [catalogue:$(agent)~iri, $(address)~iri]
