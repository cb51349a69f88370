# yaml-language-server: $schema=../schemas/yarrrml.json
# A work: what its editions have in common. tables/works/helpers/work_key.sql says which are merged.
mappings:
  work:
    sources: [[merged_work.csv~csv]]
    s: catalogue:$(work)
    po:
      - [a, schema:CreativeWork]
      - [a, bf:Work]
      - [schema:name, $(title)]

  example:
    sources: [[record_work.csv~csv]]
    s: catalogue:$(work)
    po:
      - p: schema:workExample
        inversepredicates: schema:exampleOfWork
        o: catalogue:I$(stem)00~iri

  language:
    sources: [[work_language.csv~csv]]
    s: catalogue:$(work)
    po:
      - [schema:inLanguage, $(language)]

  content_type:
    sources: [[rda_type.csv~csv]]
    s: catalogue:$(work)
    po:
      - [rdau:P60049, rdacontent:$(content)~iri]

  # A row has either an agent of this catalogue or the address of one in an authority file.
  creator:
    sources: [[work_agent.csv~csv]]
    s: catalogue:$(work)
    po:
      - p: schema:author
        o: [catalogue:$(agent)~iri, $(address)~iri]
        condition: {function: equal, parameters: [[str1, $(relation)], [str2, author]]}
      - p: schema:contributor
        o: [catalogue:$(agent)~iri, $(address)~iri]
        condition: {function: equal, parameters: [[str1, $(relation)], [str2, contributor]]}
