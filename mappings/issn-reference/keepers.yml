# yaml-language-server: $schema=../schemas/yarrrml.json
# The institutions that archive serials, from codes/keepers.csv.
mappings:
  keeper:
    sources: [[codes/keepers.csv~csv]]
    s: keeper:$(code)
    po:
      - [a, schema:ArchiveOrganization]
      - [schema:identifier, $(code)]
      - [schema:name, $(name)]
      - [schema:sameAs, $(same_as)~iri]
