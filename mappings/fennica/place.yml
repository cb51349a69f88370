# yaml-language-server: $schema=../schemas/yarrrml.json
# A place of publication. Names are not matched between records, as there is more than one Paris.
mappings:
  event_place:
    sources: [[instance_place.csv~csv]]
    s: publication of $(stem)~blanknode
    po:
      - [schema:location, place $(name) of $(stem)~blanknode]

  place:
    sources: [[instance_place.csv~csv]]
    s: place $(name) of $(stem)~blanknode
    po:
      - [a, schema:Place]
      - [schema:name, $(name)]
