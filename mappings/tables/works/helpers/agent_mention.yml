# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each agent that a record names, before any are merged.
rows: [agent_heading, instance_publication]
where:
  - {role: [main, author of a part, subject, translator, "*contributor", publisher]}
  - {work_mention: present, same: field}
needs: key
columns:
  role:
    about: What the agent is to the record's work, or publisher.
    from: [role, text: publisher]
  kind:
    about: person or organization.
    from: [kind, text: organization]
  name:
    about: The name as this record has it.
    from: [name, publisher]
  key:
    about: The name, as names are compared.
    from: [key, publisher_key]
  letter:
    about: The start of its IRI.
    from: [{text: P, where: {kind: person}}, text: O]
  number:
    about: The end of its IRI.
    from: row_number
    same: kind
    steps: [iri_number]
  member:
    about: The name that the agent has if it is merged with no other.
    template: $(letter)$(stem)$(number)
