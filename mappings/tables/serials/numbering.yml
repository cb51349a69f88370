# yaml-language-server: $schema=../../schemas/table.json
about: One row for each statement of a serial's dates and numbering.
for: serial
rows: "362"
columns:
  style:
    about: formatted or unformatted.
    from: ind1
    lookup: numbering_styles
  text:
    about: The statement.
    from: $a
    steps: [trim_isbd]
  source:
    about: Where the information was found.
    from: $z
    steps: [trim_isbd]
