# yaml-language-server: $schema=../schemas/yarrrml.json
# ISSN Centres and their addresses, from codes/issn_centres.csv.
mappings:
  centre:
    sources: [[issn_centre.csv~csv]]
    s: centre:$(code)
    po:
      - [a, schema:Organization]
      - [schema:identifier, $(code)]
      - [schema:name, $(name)]
      - [dct:spatial, iso3166:$(country)~iri]
      - [schema:telephone, $(telephone)]
      - [schema:faxNumber, $(fax)]
      - [schema:email, $(email)]
      # The profile gives the website as text, not as an IRI.
      - [schema:url, $(website)]
      - [schema:logo, $(logo)~iri]
      - [schema:sameAs, $(same_as)~iri]
      - p: schema:address
        o: {mapping: address}

  address:
    sources: [[issn_centre.csv~csv]]
    s: address of centre $(code)~blanknode
    condition: {function: equal, parameters: [[str1, $(has_address)], [str2, "yes"]]}
    po:
      - [a, schema:PostalAddress]
      - [schema:streetAddress, $(street)]
      - [schema:addressLocality, $(city)]
      - [schema:addressCountry, $(country)]

  centre_country:
    sources: [[issn_centre.csv~csv]]
    s: iso3166:$(country)
    po:
      - [rdfs:label, $(country_name)]
