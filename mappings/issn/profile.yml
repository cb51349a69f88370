# yaml-language-server: $schema=../schemas/profile.json
about: The linked data profile of the ISSN International Centre, version 2.0, in full.
records: issn_choice
problems: [copy_problem, issn_problem, link_problem, iso_3297_problem]
