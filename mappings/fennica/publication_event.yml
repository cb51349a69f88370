# yaml-language-server: $schema=../schemas/yarrrml.json
# The publication of an instance: by whom and when. Its places are in place.yml.
mappings:
  instance_event:
    sources: [[instance_publication.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - [schema:publication, publication of $(stem)~blanknode]

  event:
    sources: [[instance_publication.csv~csv]]
    s: publication of $(stem)~blanknode
    po:
      - [a, schema:PublicationEvent]
      - [schema:startDate, $(year)]

  organizer:
    sources: [[agent_identity.csv~csv]]
    condition: {function: equal, parameters: [[str1, $(role)], [str2, publisher]]}
    s: publication of $(stem)~blanknode
    po:
      - p: schema:organizer
        o: [catalogue:$(agent)~iri, $(address)~iri]
