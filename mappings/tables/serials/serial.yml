# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial, that is, each live ISSN with the record that describes it.
rows: issn_record
key: record
where: {registration.live: "yes"}
