# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial that has a key title.
for: serial
rows: "222"
key: record
columns:
  text:
    about: The key title, with its qualifier.
    from: $ab
    punctuation: isbd
