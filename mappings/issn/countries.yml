# yaml-language-server: $schema=../schemas/yarrrml.json
# The country of publication, by its MARC code and by its ISO codes. schema.org can say
# this only through an event, which the profile calls the reference publication event.
mappings:
  resource_country:
    sources: [[resource.csv~csv]]
    s: issn:$(issn)
    po:
      - [dct:spatial, country:$(country)~iri]
      - [dct:spatial, iso3166:$(iso_country)~iri]
      - p: schema:publication
        o: {mapping: reference_event}

  reference_event:
    sources: [[resource.csv~csv]]
    s: issn:$(issn)#ReferencePublicationEvent
    condition: {function: equal, parameters: [[str1, $(has_country)], [str2, "yes"]]}
    po:
      - [a, schema:PublicationEvent]
      - [schema:location, country:$(country)~iri]
      - [schema:location, iso3166:$(iso_country)~iri]

  marc_country:
    sources: [[resource.csv~csv]]
    s: country:$(country)
    po:
      - [rdfs:label, $(country_name)]

  iso_country:
    sources: [[resource.csv~csv]]
    s: iso3166:$(iso_country)
    po:
      - [rdfs:label, $(iso_country_name)]

  # A 044 may list several countries.
  resource_listed_country:
    sources: [[listed_country.csv~csv]]
    s: issn:$(issn)
    po:
      - [dct:spatial, iso3166:$(iso_country)~iri]

  event_listed_country:
    sources: [[listed_country.csv~csv]]
    s: issn:$(issn)#ReferencePublicationEvent
    po:
      - [schema:location, iso3166:$(iso_country)~iri]

  listed_country:
    sources: [[listed_country.csv~csv]]
    s: iso3166:$(iso_country)
    po:
      - [rdfs:label, $(iso_country_name)]
