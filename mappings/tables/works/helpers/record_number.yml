# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each number of a record, and for each by which it links to its series or host.
for: record_stem
rows: ["001", 010$a, 035$a, 773$w, 800$w, 810$w, 811$w, 830$w]
columns:
  number:
    about: The number, as numbers are compared.
    from:
      - {template: ($(003))$(value), where: {tag: "001"}}
      - {template: (DLC)$(value), where: {tag: "010"}}
      - value
    steps: [control_number]
