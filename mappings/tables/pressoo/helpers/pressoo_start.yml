# yaml-language-server: $schema=../../../schemas/table.json
about: One row for the start of each serial's publication.
for: serial
rows: record
columns:
  milestone:
    about: Start.
    text: Start
  year:
    about: The first year, as the 008 has it.
    from: 008/07-10
