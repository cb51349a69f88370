# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each ISSN that a serial's record gives as cancelled.
for: serial
rows: 022$z
columns:
  cancelled:
    about: The cancelled ISSN.
    from: $z
    steps: [issn]
