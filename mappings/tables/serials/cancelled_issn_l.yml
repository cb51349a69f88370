# yaml-language-server: $schema=../../schemas/table.json
about: One row for each former ISSN-L of a serial.
for: serial
rows:
  - 022$m
  - {from: 023$z, where: {ind1: "0"}}
columns:
  number:
    about: The cancelled ISSN-L.
    from: value
    steps: [issn_spelling]
