# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each name that goes with a record's title in a key.
rows: own_work
where: [{name: present}, {uniform_key: present}]
columns:
  main:
    about: The main author.
    from: work_author.author
    where: {work_author.role: own}
  contributors:
    about: Without one, all contributors as one name, if the title is generic.
    from: agent_heading.own_key
    take: all
    join: ", "
    order: own_key
    where: {agent_heading.role: "*contributor", distinctive: absent, uniform_key: absent}
  name:
    about: One of these, or else each contributor.
    from:
      - main
      - contributors
      - {from: agent_heading.own_key, take: each, where: {agent_heading.role: "*contributor"}}
