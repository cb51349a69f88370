# yaml-language-server: $schema=../../schemas/table.json
about: One row for each place where a reproduction was made.
for: reproduction
rows: 533$b
columns:
  name:
    about: The name of the place.
    from: $b
    steps: [place_name]
  slug:
    about: The name as it goes into an IRI.
    from: name
    steps: [underscores]
