# yaml-language-server: $schema=../../schemas/table.json
about: One row for each identifier of a dissertation.
for: record_stem
rows: 502$o
needs: number
columns:
  number:
    about: The identifier.
    from: $o
    steps: [trim_name: abbreviations]
  work:
    about: The name of the record's own work, before any are merged.
    template: W$(stem)00
