# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each current (310) or former (321) frequency of a serial.
for: serial
rows: ["310", "321"]
needs: text
columns:
  text:
    about: The frequency in the cataloguer's words.
    from: $a
    steps: [trim_name: abbreviations]
  word:
    about: Its leading words, which may be the name of a frequency in frequencies.csv.
    from: text
    steps:
      - lowercase
      - match: '^(?:updated )?([^,(]*[^,(\s])'
      - replace: ['^irregularly$', irregular]
  statement:
    about: The frequency with its dates.
    from: $ab
    steps: [trim_isbd]
