# yaml-language-server: $schema=../../schemas/table.json
about: One row for each ISSN that is wrongly printed on a serial.
for: serial
rows: 022$y
columns:
  number:
    about: The number, which need not be valid.
    from: $y
    steps: [issn_spelling]
