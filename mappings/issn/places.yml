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

  located_place:
    sources: [[located_place.csv~csv]]
    s: issn:$(issn)#$(role)Place-$(slug)
    po:
      - [schema:sameAs, $(geonames)~iri]
      - p: schema:geo
        o:
          - mapping: publication_coordinates
          - mapping: reproduction_coordinates

  publication_coordinates:
    sources: [[located_place.csv~csv]]
    s: issn:$(issn)#PublicationPlace-$(slug)-GeoCoordinates
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, Publication]]}
      - {function: isNotNull, parameters: [[str, $(latitude)]]}
    po: &coordinates
      - [a, schema:GeoCoordinates]
      - [schema:latitude, $(latitude), xsd:decimal]
      - [schema:longitude, $(longitude), xsd:decimal]
      - [schema:addressCountry, $(country)]

  # The profile spells this one with a small c.
  reproduction_coordinates:
    sources: [[located_place.csv~csv]]
    s: issn:$(issn)#ReproductionPlace-$(slug)-Geocoordinates
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, Reproduction]]}
      - {function: isNotNull, parameters: [[str, $(latitude)]]}
    po: *coordinates
