# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each former title of a serial.
for: serial
rows: "247"
needs: text
columns:
  text:
    about: The title, with the number and name of its part.
    from: $anp
    punctuation: isbd
    steps: [clean_title]
  note:
    about: When it was used.
    from: $f
    steps: [trim_isbd]
  kind:
    about: parallel, portion or other, where a German note says that it was not the title proper.
    from:
      - {text: parallel, where: {note: "*Parallel*"}}
      - {text: portion, where: {note: Sachl. Benennung*}}
      - {text: other, where: {note: ["*Zusatz*", Nebent*, Abweichender Titel*]}}
