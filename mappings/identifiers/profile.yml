# yaml-language-server: $schema=../schemas/profile.json
about: Identifiers, shelf marks and barcodes as BIBFRAME nodes, after the bibliotek-o pattern.
records: copy
problems: [copy_problem, stem_problem, identifier_problem]
