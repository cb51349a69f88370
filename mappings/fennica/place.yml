# yaml-language-server: $schema=../schemas/yarrrml.json
# A place of publication has an IRI either in this catalogue or in an authority file.
mappings:
  event_place:
    sources: [[instance_place.csv~csv]]
    s: publication of $(stem)~blanknode
    po:
      - p: schema:location
        o: [catalogue:$(place)~iri, $(address)~iri]

  place:
    sources: [[instance_place.csv~csv]]
    s: catalogue:$(place)
    condition: &is_named {function: isNotNull, parameters: [[str, $(name)]]}
    po: &place
      - [a, schema:Place]
      - [schema:name, $(name)]

  place_in_authority_file:
    sources: [[instance_place.csv~csv]]
    s: $(address)
    condition: *is_named
    po: *place
