# yaml-language-server: $schema=../../schemas/table.json
about: One row for each link that PRESSoo draws between the issuing rules of two serials.
rows: pressoo_link
where: {nature: serial, relation: [Association, Edition, Translation]}
columns:
  told_rule:
    about: The address of this serial's rule, which the phrase is about.
    template: $(serial)#$(relation)Rule-$(type)-$(target)
  linked_rule:
    about: The address of the linked serial's rule.
    template: $(other)#$(relation)Rule-$(type)-$(issn)
  origin:
    about: The address of the linked serial if it is the original, parent or earlier one.
    from: other
    where: {other_is: [original, parent, earlier]}
  other:
    about: The address of the serial that the association leads to.
    from: [{from: serial, where: {origin: present}}, other]
  other_rule:
    about: The address of its rule.
    from: [{from: told_rule, where: {origin: present}}, linked_rule]
  serial:
    about: The address of the serial that the association starts from.
    from: [origin, serial]
  rule:
    about: The address of its rule.
    from: [{from: linked_rule, where: {origin: present}}, told_rule]
