# yaml-language-server: $schema=../schemas/profile.json
about: PRESSoo, which tells a serial's title history, publication and issuing rules as events and plans.
records: issn_choice
problems: [copy_problem, issn_problem, link_problem, pressoo_problem]
