# yaml-language-server: $schema=../schemas/profile.json
about: Works, instances and their agents in schema.org, after the Fennica RDF data model.
records: copy
problems: [copy_problem, stem_problem, fennica_problem, authority_problem]
