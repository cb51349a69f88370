# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each $w of a linking field that has no valid $x, with the ISSN that it leads to.
for: serial
rows: pressoo_number
where: {role: link}
unless: {link_field: present, same: field}
order: [preference, organisation, name]
columns:
  preference:
    about: Which number names a serial that has no ISSN. That of OCLC is first, and then the LCCN.
    from:
      - {text: "1", where: {organisation: ocolc}}
      - {text: "2", where: {organisation: dlc}}
      - text: "3"
  holder:
    about: The ISSN that the number leads to, or the word several.
    from: pressoo_number_holder.holder
    same: [organisation, number]
  other_holder:
    about: That ISSN, unless it is the serial's own. A later title often keeps the LCCN of the earlier.
    from: holder
    unless: [{holder: {same as: issn}}, {holder: several}]
