# yaml-language-server: $schema=../../schemas/table.json
about: One row for each record, with what its leader and 008 say of the Work and the Instance.
for: bibframe_record
rows: record
columns:
  material:
    about: The Work's class by its material, such as bf:Text.
    template: 06 $(LDR/06)
    steps: [lookup: bibframe_leader.class, expand_prefix]
  level:
    about: The Work's class by how it is issued, such as bf:Serial.
    template: 07 $(LDR/07)
    steps: [lookup: bibframe_leader.class, expand_prefix]
  manuscript:
    about: yes for a manuscript.
    text: "yes"
    where: {LDR/06: [d, f, t]}
  issuance:
    about: The code of the mode of issuance.
    template: 07 $(LDR/07)
    lookup: bibframe_leader.term
    quiet: "yes"
  issuance_label:
    about: That mode in words.
    template: 07 $(LDR/07)
    lookup: bibframe_leader.label
    quiet: "yes"
  content:
    about: The code of the content type that the leader implies, if there is no 336.
    template: 06 $(LDR/06)
    where: {"336": absent}
    lookup: bibframe_leader.term
    quiet: "yes"
  content_label:
    about: That type in words.
    from: content
    lookup: content_types.en
  minutes:
    about: The running time of a film.
    from: 008VM/18-20
    steps: [match: '^0*([1-9][0-9]*)$']
