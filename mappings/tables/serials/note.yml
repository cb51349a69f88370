# yaml-language-server: $schema=../../schemas/table.json
about: One row for each note on a serial.
for: serial
rows: ["538", "588"]
needs: text
key: [record, text]
columns:
  text:
    about: The note, after the words that the first indicator of a 588 stands for.
    from:
      - template: "Source of description: $($a)"
        where: {tag: "588", ind1: "0"}
        unless: {$a: [Source of description*, Description based on*]}
      - template: "Latest issue consulted: $($a)"
        where: {tag: "588", ind1: "1"}
        unless: {$a: Latest issue consulted*}
      - $a
    steps: [trim_isbd]
  kind:
    about: What sort of note it is.
    from: tag
    lookup: note_types
