# yaml-language-server: $schema=../schemas/profile.json
about: The vocabularies, ISSN Centres and Keepers that the ISSN profile points to. It reads no MARC.
problems: issn_reference_problem
