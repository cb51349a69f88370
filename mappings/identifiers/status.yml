# yaml-language-server: $schema=../schemas/yarrrml.json
# Each status that is used, with the types and label that the pattern gives it.
mappings:
  status:
    sources: [[instance_identifier.csv~csv]]
    s: bib:$(status)
    po:
      - [a, [bf:Status, owl:NamedIndividual]]
      - [rdfs:label, $(status)]

  # Shelf marks, barcodes and the numbers of dissertations are always current.
  current_status:
    sources: [[held_item.csv~csv], [dissertation.csv~csv]]
    s: bib:current
    po:
      - [a, [bf:Status, owl:NamedIndividual]]
      - [rdfs:label, current]
