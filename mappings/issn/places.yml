# yaml-language-server: $schema=../schemas/yarrrml.json
# Places of publication, and where they and places of reproduction are on the map.
mappings:
  event_place:
    sources: [[publication_place.csv~csv]]
    s: issn:$(issn)#$(event)
    po:
      - [schema:location, issn:$(issn)#PublicationPlace-$(slug)~iri]

  publication_place:
    sources: [[publication_place.csv~csv]]
    s: issn:$(issn)#PublicationPlace-$(slug)
    po:
      - [a, schema:Place]
      - [rdfs:label, $(name)]

  located_publication_place:
    sources: [[located_place.csv~csv]]
    s: issn:$(issn)#PublicationPlace-$(publication_slug)
    po:
      - [schema:sameAs, $(geonames)~iri]
      - p: schema:geo
        o: {mapping: publication_coordinates}

  publication_coordinates:
    sources: [[located_place.csv~csv]]
    s: issn:$(issn)#PublicationPlace-$(publication_slug)-GeoCoordinates
    condition: &has_both
      - {function: isNotNull, parameters: [[str, $(latitude)]]}
      - {function: isNotNull, parameters: [[str, $(longitude)]]}
    po: &coordinates
      - [a, schema:GeoCoordinates]
      - [schema:latitude, $(latitude), xsd:decimal]
      - [schema:longitude, $(longitude), xsd:decimal]
      - [schema:addressCountry, $(country)]

  located_reproduction_place:
    sources: [[located_place.csv~csv]]
    s: issn:$(issn)#ReproductionPlace-$(reproduction_slug)
    po:
      - [schema:sameAs, $(geonames)~iri]
      - p: schema:geo
        o: {mapping: reproduction_coordinates}

  # The profile spells this one with a small c.
  reproduction_coordinates:
    sources: [[located_place.csv~csv]]
    s: issn:$(issn)#ReproductionPlace-$(reproduction_slug)-Geocoordinates
    condition: *has_both
    po: *coordinates
