# yaml-language-server: $schema=../schemas/yarrrml.json
# The countries of publication, by their ISO 3166 codes.
mappings:
  current_area:
    sources: [[resource.csv~csv]]
    s: issn:$(issn)
    po:
      - [pressoo:Y42_has_current_area_of_publication, iso3166:$(iso_country)~iri]

  former_or_current_area:
    sources: [[resource.csv~csv], [pressoo_area.csv~csv]]
    s: issn:$(issn)
    po:
      - [pressoo:Y41_has_former_or_current_area_of_publication, iso3166:$(iso_country)~iri]

  area:
    sources: [[resource.csv~csv], [pressoo_area.csv~csv]]
    s: iso3166:$(iso_country)
    po:
      - [a, crm:E53_Place]
      - [rdfs:label, $(iso_country_name)]
