# yaml-language-server: $schema=../../schemas/table.json
about: One row for each issuing body of a serial. The $a of a heading is one, and so is each $b.
for: serial
rows: [110$ab, 111$a, 710$ab, 711$a, 720$a]
# With a $t the heading names a work, not a body.
unless: {$t: present}
columns:
  name:
    about: The whole heading down to this body.
    from: $ab
    take: down to here
    join: ". "
    steps: [clean_name]
  slug:
    about: The name as it goes into an IRI.
    from: name
    steps: [underscores]
  parent_slug:
    about: The slug of the body above this one.
    from: $ab
    take: above here
    join: ". "
    steps: [clean_name, underscores]
