# yaml-language-server: $schema=../../schemas/table.json
about: One row for each note on a serial.
for: serial
rows: ["538", "588"]
needs: text
columns:
  text:
    about: The note.
    from: $a
    steps: [trim_isbd]
  kind:
    about: What sort of note it is.
    from: tag
    lookup: note_types
