# yaml-language-server: $schema=../../schemas/table.json
about: One row for each subject of a work, other than an agent or a work of this catalogue.
rows: subject_heading
for: record_work
where: [{address: present}, {label: present}]
columns:
  address:
    about: The IRI in the heading, or else that of the one authority record or concept that it fits.
    from:
      - address
      - {from: authority_match.authority, same: {position: position, name: label}}
  label:
    about: The heading as text, if it has neither.
    from: label
    where: {address: absent}
