# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each serial whose regularity the 008 gives.
for: serial
rows: record
unless: {008CR/19: u}
needs: regularity
columns:
  regularity:
    about: The regularity, as a code.
    from: 008CR/19
    lookup: regularities.code
