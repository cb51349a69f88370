# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each thing that a linking field names, as far as its numbers identify it.
rows: pressoo_link_field
columns:
  serial:
    about: The address of the serial that has the link.
    template: issn:$(issn)
    steps: [expand_prefix]
  number:
    about: The preferred $w of a link without a valid $x.
    from: pressoo_link_number.name
    same: field
  other_holders:
    about: The ISSNs of other serials that its $w lead to, with spaces between them.
    from: pressoo_link_number.other_holder
    take: all
    same: field
  holder:
    about: The one ISSN that its $w lead to, which may be the serial's own.
    from:
      - {from: other_holders, unless: {other_holders: "* *"}}
      - from: issn
        where: {other_holders: absent, pressoo_link_number.holder: {same as: issn}}
        same: {name: number}
  ambiguous:
    about: yes if they lead to several. Such a number would join links that mean different serials.
    text: "yes"
    where: [{other_holders: present}, {pressoo_link_number.holder: several, same: field}]
    unless: {holder: present}
  identifier:
    about: The other serial's ISSN, or else isbn:NUMBER or ORGANISATION:NUMBER.
    from:
      - {from: link_field.target, take: each, same: field}
      - holder
      - template: isbn:$(isbn)
      - {from: number, unless: {ambiguous: "yes", words: present}}
  merger_scope:
    about: For a merger, what all who tell of it share. That is its result, or else its lowest ISSN.
    from:
      - {from: this.identifier, order: identifier, where: {this.kind: merged to form}}
      - from: this.identifier
        order: identifier
        where: {this.kind: merged with, this.identifier: {less than: issn}}
    where: {kind: [merged with, merged to form]}
  scope:
    about: The serial or merger beside which a bare title means something.
    from: [merger_scope, issn]
