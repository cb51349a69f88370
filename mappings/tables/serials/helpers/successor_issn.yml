# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each ISSN that a record names as the successor of its own.
for: issn_record
rows: 022$v
columns:
  successor:
    about: The ISSN to use instead.
    from: $v
    steps: [issn]
