# yaml-language-server: $schema=../../schemas/table.json
about: One row for each note that names a serial's issuing body as it is on the piece.
for: serial
rows: "550"
columns:
  text:
    about: The note.
    from: $a
    steps: [trim_isbd]
