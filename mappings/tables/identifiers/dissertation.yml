# yaml-language-server: $schema=../../schemas/table.json
about: One row for each identifier of a dissertation.
for: record_work
rows: 502$o
columns:
  number:
    about: The identifier.
    from: $o
    steps: [trim_name: abbreviations]
