# yaml-language-server: $schema=../schemas/steps.json
about: Writes the code of an ISSN Centre as the Register does, so that 1 becomes _1.
steps:
  - replace: ['^(.)$', '_\1']
