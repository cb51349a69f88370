# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each size of a serial's issues.
for: serial
rows: 300$c
columns:
  text:
    about: The size, with its unit.
    from: $c
    steps: [before: "+", trim_isbd, swap: [cm., cm], swap: [mm., mm]]
