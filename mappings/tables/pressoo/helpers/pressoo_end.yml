# yaml-language-server: $schema=../../../schemas/table.json
about: One row for the end of each serial that has ended.
for: serial
rows: record
where: [{008/06: d}, {pressoo_last_issue: present}]
columns:
  milestone:
    about: End.
    text: End
  year:
    about: The last year, as the 008 has it.
    from: 008/11-14
