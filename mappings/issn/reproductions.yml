# yaml-language-server: $schema=../schemas/yarrrml.json
# Reproductions (533), each with an event that says where, when and by whom it was made.
mappings:
  resource_reproduction:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)
    po:
      - [bfmarc:reproductionNote, $(note)]
      - [bf:hasReproduction, $(node)~blanknode]

  reproduction:
    sources: [[reproduction.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, schema:CreativeWork]
      - [schema:publication, event of $(node)~blanknode]
      - p: dct:spatial
        o:
          mapping: reproduction_place
          condition: &same_field
            - {function: equal, parameters: [[str1, $(record), s], [str2, $(record), o]]}
            - {function: equal, parameters: [[str1, $(position), s], [str2, $(position), o]]}
      - p: schema:publisher
        o:
          mapping: reproduction_agency
          condition: *same_field

  reproduction_event:
    sources: [[reproduction.csv~csv]]
    s: event of $(node)~blanknode
    po:
      - [a, schema:PublicationEvent]
      - [dct:temporal, $(dates)]
      - p: schema:location
        o:
          mapping: reproduction_place
          condition: *same_field
      - p: schema:publishedBy
        o:
          mapping: reproduction_agency
          condition: *same_field

  reproduction_place:
    sources: [[reproduction_place.csv~csv]]
    s: issn:$(issn)#ReproductionPlace-$(slug)
    po:
      - [a, schema:Place]
      - [rdfs:label, $(name)]

  reproduction_agency:
    sources: [[reproduction_agency.csv~csv]]
    s: issn:$(issn)#ReproductionAgency-$(slug)
    po:
      - [a, schema:Organization]
      - [schema:name, $(name)]

  agency_authority:
    sources: [[body_link.csv~csv]]
    s: issn:$(issn)#ReproductionAgency-$(agency_slug)
    po:
      - [schema:sameAs, $(authority)~iri]
