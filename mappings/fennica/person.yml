# yaml-language-server: $schema=../schemas/yarrrml.json
# A person has an IRI either in this catalogue or in an authority file.
mappings:
  person:
    sources: [[merged_agent.csv~csv]]
    s: catalogue:$(agent)
    condition: &is_person {function: equal, parameters: [[str1, $(kind)], [str2, person]]}
    po: &person
      - [a, schema:Person]
      - [schema:name, $(name)]
      # The table has no year of birth for a person who may be alive.
      - [schema:birthDate, $(birth)]
      - [schema:deathDate, $(death)]

  person_in_authority_file:
    sources: [[merged_agent.csv~csv]]
    s: $(address)
    condition: *is_person
    po: *person
