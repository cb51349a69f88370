# yaml-language-server: $schema=../schemas/steps.json
about: Empties a FAST number. FAST copies other files, so any other IRI in the heading comes first.
steps:
  - replace: ['^\(OCoLC\)fst.*', ""]
