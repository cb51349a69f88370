# yaml-language-server: $schema=../../schemas/table.json
about: One row for each publisher in a phase of a serial's publication history. Distributors are left out.
for: publication_event
rows: [260$b, 264$b]
columns:
  name:
    about: The name of the publisher.
    from: $b
    steps: [publisher_name]
  slug:
    about: The name as it goes into an IRI.
    from: name
    steps: [underscores]
