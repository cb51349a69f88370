# yaml-language-server: $schema=../../schemas/table.json
about: One row for each reproduction of a serial, such as a microfilm.
for: serial
rows: "533"
columns:
  note:
    about: The whole note.
    from: $a-z
    steps: [trim_isbd]
  dates:
    about: The dates of the reproduction.
    from: $d
    steps: [clean_name]
