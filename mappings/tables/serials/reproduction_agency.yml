# yaml-language-server: $schema=../../schemas/table.json
about: One row for each agency that made a reproduction.
for: reproduction
rows: 533$c
columns:
  name:
    about: The name of the agency.
    from: $c
    steps: [drop_and_others, clean_name]
  slug:
    about: The name as it goes into an IRI.
    from: name
    steps: [underscores]
