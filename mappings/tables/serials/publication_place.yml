# yaml-language-server: $schema=../../schemas/table.json
about: One row for each place in a phase of a serial's publication history.
for: publication_event
rows: [260$a, 264$a]
columns:
  name:
    about: The name of the place.
    from: $a
    steps: [place_name]
  slug:
    about: The name as it goes into an IRI.
    from: name
    steps: [underscores]
