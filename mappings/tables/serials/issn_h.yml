# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial that has an ISSN-H.
for: serial
rows: 023$a
where: {ind1: "1"}
key: record
columns:
  issn_h:
    about: The number shared by the successive titles of a serial.
    from: $a
    steps: [issn]
