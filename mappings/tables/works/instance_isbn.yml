# yaml-language-server: $schema=../../schemas/table.json
about: One row for each valid ISBN of a book.
for: record_stem
rows: 020$a
where: {LDR/06: [a, t], LDR/07: m}
columns:
  isbn:
    about: The ISBN, without hyphens or a qualifier.
    from: $a
    steps: [isbn]
