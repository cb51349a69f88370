# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each first issue that a 362 names.
rows: pressoo_numbering
needs: first_issue
