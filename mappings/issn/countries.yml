# yaml-language-server: $schema=../schemas/yarrrml.json
# The country of publication, by its MARC code and by its ISO codes. schema.org can say
# this only through an event, which the profile calls the reference publication event.
mappings:
  resource_country:
    sources: [[resource.csv~csv]]
    s: issn:$(issn)
    po:
      - [dct:spatial, country:$(country)~iri]
      - p: schema:publication
        o: {mapping: reference_event}

  reference_event:
    sources: [[resource.csv~csv]]
    s: issn:$(issn)#ReferencePublicationEvent
    condition: {function: isNotNull, parameters: [[str, $(country)]]}
    po:
      - [a, schema:PublicationEvent]
      - [schema:location, country:$(country)~iri]

  marc_country:
    sources: [[resource.csv~csv]]
    s: country:$(country)
    po:
      - [rdfs:label, $(country_name)]

  resource_iso_country:
    sources: [[iso_country.csv~csv]]
    s: issn:$(issn)
    po:
      - [dct:spatial, iso3166:$(iso_country)~iri]
      - [schema:publication, issn:$(issn)#ReferencePublicationEvent~iri]

  iso_reference_event:
    sources: [[iso_country.csv~csv]]
    s: issn:$(issn)#ReferencePublicationEvent
    po:
      - [a, schema:PublicationEvent]
      - [schema:location, iso3166:$(iso_country)~iri]

  iso_country:
    sources: [[iso_country.csv~csv]]
    s: iso3166:$(iso_country)
    po:
      - [rdfs:label, $(iso_country_name)]
