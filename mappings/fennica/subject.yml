# yaml-language-server: $schema=../schemas/yarrrml.json
# What a work is about: a concept, plain words, a person, an organisation or another work.
mappings:
  topic:
    sources: [[work_subject.csv~csv]]
    s: catalogue:$(work)
    po:
      # A row has only one of these two.
      - [schema:about, $(address)~iri]
      - [schema:about, $(label)]

  agent_as_subject:
    sources: [[work_agent.csv~csv]]
    s: catalogue:$(work)
    condition: {function: equal, parameters: [[str1, $(relation)], [str2, subject]]}
    po:
      - p: schema:about
        o: [catalogue:$(agent)~iri, $(address)~iri]

  # An edition with a commentary has its own work as a subject, which says nothing of the work.
  work_as_subject:
    sources: [[merged_mention.csv~csv]]
    s: catalogue:$(own_work)
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, subject]]}
      - {function: notEqual, parameters: [[str1, $(work)], [str2, $(own_work)]]}
    po:
      - [schema:about, catalogue:$(work)~iri]
