# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial that has an ISSN-L.
for: serial
rows: stated_issn_l
