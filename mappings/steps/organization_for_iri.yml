# yaml-language-server: $schema=../schemas/steps.json
about: Spells an organization's MARC code as its IRI at id.loc.gov does, as "de101" for "DE-101".
steps: [code_for_iri, swap: ["-", ""]]
