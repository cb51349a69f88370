# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial's title proper.
for: serial
rows: "245"
key: record
columns:
  text:
    about: The title, with the number and name of its part.
    from: $anp
    steps: [trim_isbd]
