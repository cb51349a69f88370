# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each title by which a link may name a serial.
rows: [key_title, title_proper]
columns:
  words:
    about: The title without capitals and punctuation.
    from: text
    steps: [slug]
