# yaml-language-server: $schema=../../schemas/table.json
about: One row for each link from a serial to another.
rows: link_field
where: {target: {other than: issn}}
