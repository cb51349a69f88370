# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record whose IRIs cannot be made from its 001 alone, as another has it too.
rows: record_stem
where: {id: present, added: "*~*"}
columns:
  added:
    about: The stem without the ~ of the 001 itself, which is doubled.
    from: stem
    steps: [swap: ["~~", "-"]]
  field:
    about: Where it is.
    text: "001"
  value:
    about: The 001.
    from: id
  kind:
    about: The kind of problem.
    text: same 001
  message:
    about: What to do about it.
    template: >-
      Another record has this number too, so the IRIs of this one are made from $(stem)
      and may not last. Give it a number of its own.
