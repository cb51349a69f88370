# yaml-language-server: $schema=../../schemas/table.json
about: One row for each record, with who described it, when and how. Several rules and seals give several rows.
for: bibframe_record
rows: record
columns:
  number:
    about: The 001.
    from: "001"
  assigner_iri:
    about: Whose number that is, if that is the Library of Congress.
    text: locvoc:organizations/dlc
    where: {"003": DLC}
    steps: [expand_prefix]
  assigner:
    about: Otherwise its code.
    from: "003"
    where: {assigner_iri: absent, number: present}
  entered:
    about: The day on which the record was made.
    from:
      - {template: 19$(008/00-05), where: {008/00: 5-9}}
      - template: 20$(008/00-05)
    steps: [date]
  agency_iri:
    about: Who made it, if that is the Library of Congress.
    text: locvoc:organizations/dlc
    where: {040$a: DLC}
    steps: [expand_prefix]
  agency:
    about: Otherwise its code.
    from: 040$a
    take: first
    where: {agency_iri: absent}
  status:
    about: c if it has changed since, or p if that ended its time as a prepublication record.
    from:
      - {text: c, where: {LDR/05: [a, c]}}
      - {text: p, where: {LDR/05: p}}
  changed:
    about: When it last changed.
    from: "005"
    where: {status: present}
    steps: [date_time]
  last_agency:
    about: The code in the last 040 $d, if it has changed.
    from: 040$d
    take: last
    where: {status: present}
  modifier_iri:
    about: Who changed it last, if that is the Library of Congress.
    text: locvoc:organizations/dlc
    where: {last_agency: DLC}
    steps: [expand_prefix]
  modifier:
    about: Otherwise its code.
    from: last_agency
    where: {modifier_iri: absent}
  level:
    about: The code of the encoding level.
    template: 17 $(LDR/17)
    lookup: bibframe_leader.term
  level_label:
    about: That level in words.
    template: 17 $(LDR/17)
    lookup: bibframe_leader.label
  form:
    about: aacr or isbd, if the leader says so.
    template: 18 $(LDR/18)
    lookup: bibframe_leader.term
  language:
    about: The language of cataloguing.
    from: 040$b
    take: first
    lookup: languages.code
    by: [code, terminology]
  cataloguing_source:
    about: The whole 040.
    from: 040 whole_field
  entry_convention:
    about: How a serial's changes of title are treated.
    from:
      - {text: 0 - successive, where: {008CR/34: "0"}}
      - {text: 1 - latest, where: {008CR/34: "1"}}
      - {text: 2 - integrated, where: {008CR/34: "2"}}
  licensor:
    about: Who licenses the record.
    from: 038$a
  rules:
    about: The code of a set of cataloguing rules.
    from: 040$e
    take: each
    steps: [code_for_iri]
  seal:
    about: An authentication code, such as pcc.
    from: 042$a
    take: each
    steps: [code_for_iri]
