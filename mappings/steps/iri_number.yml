# yaml-language-server: $schema=../schemas/steps.json
about: Writes the number that ends an IRI, as 01 to 99, and then ~100 and so on.
steps: [leading_zeros: 2, replace: ['^(\d{3,})$', '~\1']]
