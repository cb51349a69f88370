# yaml-language-server: $schema=../schemas/yarrrml.json
# Further names of persons and organisations: from an 880, and from an authority record.
mappings:
  name_in_other_script:
    sources: [[agent_identity.csv~csv]]
    s: [catalogue:$(agent), $(address)]
    po:
      - [schema:alternateName, $(other_name)]

  variant_name:
    sources: [[agent_variant.csv~csv]]
    s: [catalogue:$(agent), $(address)]
    po:
      - [schema:alternateName, $(name)]
