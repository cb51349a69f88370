# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each authority record, with its IRI and what tells copies of it apart.
records: authority
rows: record
columns:
  owner:
    about: The organisation whose number the 001 is.
    from: "003"
  updated:
    about: When the record last changed, as the 005 has it.
    from: "005"
  deleted:
    about: yes if the record is deleted, split or replaced, or its name is shared by several people.
    text: "yes"
    where: [{LDR/05: [d, s, x]}, {DEL$a: "Y"}, {008/32: b}]
  address:
    about: Its IRI, from the first of its numbers whose prefix is known.
    quiet: "yes"
    from:
      - {template: ($(003))$(001), steps: [heading_iri]}
      - {from: 035$a, take: first usable, steps: [heading_iri]}
      - {template: (DLC)$(010$a), steps: [heading_iri]}
      - {from: 024$a01, take: first usable, steps: [heading_iri]}
