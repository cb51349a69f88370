# yaml-language-server: $schema=../../schemas/table.json
about: One row for each identifier of an instance, from whichever field.
rows: [identifier_field, identifier_link]
columns:
  status:
    about: current, cancelled or invalid.
    from: [{text: invalid, where: {check_digit: wrong}}, marked, text: current]
  assigner:
    about: The code or name of an assigner that has no IRI.
    from: assigner
    unless: {source: present}
  name:
    about: A name for the identifier's node, which is the same if two fields give it.
    from:
      - template: $(stem) | $(scheme) | $(number) | $(status) | $(source)
      - template: $(stem) | $(scheme) | $(number) | $(status) | $(assigner)
      - template: $(stem) | $(scheme) | $(number) | $(status)
  address:
    about: A current identifier as an IRI, by codes/identifier_resolvers.csv.
    template: "$(scheme): $(number)"
    where: {status: current}
    steps: [identifier_address: identifier_resolvers]
