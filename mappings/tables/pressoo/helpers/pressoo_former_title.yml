# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each former title proper of a serial.
for: serial
rows: "247"
needs: text
columns:
  text:
    about: The title, with the number and name of its part.
    from: $anp
    steps: [trim_isbd]
  note:
    about: When it was used.
    from: $f
    steps: [trim_isbd]
