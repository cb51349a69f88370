# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial, with its status and type of publication.
for: serial
rows: record
columns:
  status:
    about: c for current, d for ceased, u for unknown.
    from: 008/06
    where: {008/06: [c, d, u]}
    lookup: publication_statuses.code
  status_name:
    about: The status in words.
    from: status
    lookup: publication_statuses.label
  serial_type:
    about: The type of publication, as a code.
    from: 008CR/21
    unless: {008CR/21: blank}
    lookup: serial_types.code
  serial_type_name:
    about: The type of publication in words.
    from: serial_type
    lookup: serial_types.label
