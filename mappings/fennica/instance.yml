# yaml-language-server: $schema=../schemas/yarrrml.json
# An instance: one edition, as one record describes it.
mappings:
  instance:
    sources: [[instance.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - [a, schema:CreativeWork]
      - [a, bf:Instance]
      - [schema:name, $(title)]
      - [schema:datePublished, $(year)]
      - [schema:numberOfPages, $(pages), xsd:integer]

  further_name:
    sources: [[instance_name.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - [schema:name, $(name)]

  description:
    sources: [[instance_description.csv~csv]]
    s: catalogue:I$(stem)00
    condition: {function: isNull, parameters: [[str, $(withheld)]]}
    po:
      - [schema:description, $(text)]

  media_and_carrier_type:
    sources: [[rda_type.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - [rdau:P60050, rdamedia:$(media)~iri]
      - [rdau:P60048, rdacarrier:$(carrier)~iri]

  url:
    sources: [[instance_url.csv~csv]]
    s: catalogue:I$(stem)$(number)
    po:
      - [schema:url, $(url)~iri]
