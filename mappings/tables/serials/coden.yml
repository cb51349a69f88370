# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial that has a CODEN.
for: serial
rows: 030$a
key: record
columns:
  coden:
    about: The CODEN.
    from: $a
    steps: [trim_isbd]
