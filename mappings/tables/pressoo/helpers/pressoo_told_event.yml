# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each time that a record tells of an event between two serials.
rows: pressoo_link
where: {other_is: [earlier, later]}
unless: [{relation: Association}, {earlier: {same as: later}}]
needs: later
columns:
  earlier:
    about: The address of the serial that was continued, split, absorbed, interrupted and so on.
    from: [{from: serial, where: {other_is: later}}, other]
  later:
    about: The address of the serial that took over.
    from:
      - merger_result
      - {from: other, where: {other_is: later}}
      - {from: serial, unless: {kind: merged with}}
  event:
    about: The event's address, which does not depend on who tells of it.
    from:
      - {template: $(earlier)#$(relation), where: {relation: [Split, Absorption]}}
      - {template: $(later)#$(relation), where: {relation: [Merger, Separation]}}
      - {template: $(earlier)#$(relation)-$(target), where: {other_is: later}}
      - template: $(earlier)#$(relation)-$(issn)
  in_part:
    about: yes if the later serial took over only a part.
    from: in_part
    unless: {relation: Substitution}
