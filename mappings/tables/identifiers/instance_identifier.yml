# yaml-language-server: $schema=../../schemas/table.json
about: One row for each identifier of an instance, from whichever field.
rows: [identifier_field, identifier_link]
columns:
  address:
    about: A current identifier as an IRI, by codes/identifier_resolvers.csv.
    template: "$(scheme): $(number)"
    unless: [{check_digit: wrong}, {marked: present}]
    steps: [identifier_address: identifier_resolvers]
  resolvable:
    about: The scheme, if its identifiers have IRIs.
    from: scheme
    lookup: identifier_resolvers.scheme
    quiet: "yes"
  status:
    about: current, cancelled or invalid.
    from:
      - {text: invalid, where: {check_digit: wrong}}
      - marked
      - {text: invalid, where: {resolvable: present, address: absent}}
      - text: current
  assigner:
    about: The code or name of an assigner that has no IRI.
    from: assigner
    unless: {source: present}
  source_code:
    about: The code of a source that has no IRI.
    from: source_code
    unless: {source: present}
  origin:
    about: Whichever of these there is, since it tells equal numbers apart.
    from: [source, assigner, source_code]
  name:
    about: A name for the identifier's node, which is the same if two fields give it.
    from:
      - template: $(stem) | $(scheme) | $(number) | $(status) | $(origin)
      - template: $(stem) | $(scheme) | $(number) | $(status)
