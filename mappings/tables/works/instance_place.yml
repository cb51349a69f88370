# yaml-language-server: $schema=../../schemas/table.json
about: One row for each place of an instance's publication.
for: instance_publication
rows: [260$a, 264$a]
columns:
  name:
    about: The name of the place.
    from: $a
    steps: [clean_name]
