# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each agent that a record names, before any are merged.
rows: [agent_heading, instance_publication]
unless:
  - {table: instance_publication, first_key: absent}
  - {role: author of the named work, named_work: absent}
columns:
  role:
    about: What the agent is to the record's work or copy, or publisher or distributor.
    from: [role, {text: publisher, where: {publisher: present}}, text: distributor]
  named_work:
    about: The work that its heading names.
    from: work_mention.member
    same: field
  kind:
    about: person or organization.
    from: [kind, text: organization]
  name:
    about: The name as this record has it.
    from: [name, publisher, distributor, first_name]
  key:
    about: The name, as names are compared.
    from: [key, {from: name, steps: [matching_key]}, first_key]
  reach:
    about: For a name in an imprint, how far it is taken for the same body. See codes/publisher_names.csv.
    from: key
    where: {table: instance_publication}
    lookup: publisher_names.reach
  topic:
    about: The title under which the agent is named. "The Society" of one "Journal" is not that of the next.
    from:
      - from: stem
        where: {table: instance_publication}
        unless: [{reach: country}, {agent_heading.key: {same as: key}}]
      - {from: work_mention.title_key, same: field}
      - own_work.topic
  # Published IRIs hold these numbers, so a kind of mention that is added must come last.
  turn:
    about: 2 for the mentions that are numbered after the others.
    from: [{text: "2", where: [{tag: "720"}, {table: agent_heading, own_name_key: absent}]}, text: "1"]
  number:
    about: The end of its IRI.
    from: row_number
    same: kind
    order: turn
    steps: [iri_number]
  member:
    about: The name that the agent has if it is merged with no other.
    from: [{template: P$(stem)$(number), where: {kind: person}}, template: O$(stem)$(number)]
