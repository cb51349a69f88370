# yaml-language-server: $schema=../../../schemas/table.json
about: One row for the end of each serial that has ended.
for: serial
rows: record
where:
  - {008/06: d}
  # Some libraries code a serial as a work in several parts, with its first and last year.
  - {008/06: m, 008/11: ["1", "2"]}
  - {pressoo_last_issue: present}
columns:
  milestone:
    about: End.
    text: End
  year:
    about: The last year, as the 008 has it.
    from: 008/11-14
    # With these types of date, the second is a day, a copyright or the like.
    unless: {008/06: [e, p, q, r, t]}
