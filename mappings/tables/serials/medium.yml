# yaml-language-server: $schema=../../schemas/table.json
about: One row for each medium of a serial, from its 007s or, failing them, from its 008.
rows: [physical_form, coded_medium]
