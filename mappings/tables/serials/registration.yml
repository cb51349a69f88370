# yaml-language-server: $schema=../../schemas/table.json
about: One row for each ISSN described, with its record's status, centre and date.
for: issn_record
rows: record
columns:
  status_word:
    about: The status as the ISSN Register writes it, without its dashes.
    from: 699$8
    steps:
      - replace: ['^[-\s]+|[.\s]+$', ""]
      - lookup: record_statuses.word
  status:
    about: The status of the record. Library records have none.
    from: status_word
    lookup: record_statuses.status
  identifier_status:
    about: The status of the ISSN.
    from:
      - {from: status_word, lookup: record_statuses.identifier_status}
      - {text: Valid, where: {status_word: absent}}
  live:
    about: no if the ISSN names no serial, being cancelled, suppressed or not yet assigned.
    from:
      - {from: status_word, lookup: record_statuses.live}
      - text: "yes"
  centre:
    about: The code of the ISSN Centre that is responsible for the record.
    from: 022$2
    take: first
    steps: &centre
      - require: ['_?[0-9A-Za-z]{1,2}', an ISSN Centre code]
      - centre_code
  creator:
    about: The code of the ISSN Centre that created the record.
    from: 699$v
    take: first
    steps: *centre
  modified:
    about: The day on which the record last changed.
    from: "005"
    steps: [date]
