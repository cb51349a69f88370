# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each last issue that a 362 names.
rows: pressoo_numbering
needs: last_issue
