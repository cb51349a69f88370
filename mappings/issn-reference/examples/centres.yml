# yaml-language-server: $schema=../../schemas/examples.json
# These rows are made up. They stand in for your lists here, and never reach a graph.
examples:
  a centre has an address and contact points:
    codes:
      issn_centres:
        - code: z
          name: Example ISSN Centre
          country: gbr
          street: 1 Example Street
          city: Exampleton
          telephone: +44 20 7946 0000
          fax: +44 20 7946 0001
          email: issn@example.org
          website: https://example.org/issn
          logo: https://example.org/logo.png
          same_as: https://example.org/id/centre
        - {code: zz, name: Centre without an address}
      issn_centre_contacts:
        - {centre: z, name: Help desk, main: "Yes", email: help@example.org, telephone: +44 20 7946 0002}
        - {centre: _z, name: Help desk, telephone: +44 20 7946 0003, fax: +44 20 7946 0004}
        - {centre: z, name: New titles desk, email: new@example.org}
    expect: |
      centre:_z a schema:Organization ; schema:identifier "_z" ;
        schema:name "Example ISSN Centre" ; dct:spatial iso3166:GB ;
        schema:telephone "+44 20 7946 0000" ; schema:faxNumber "+44 20 7946 0001" ;
        schema:email "issn@example.org" ; schema:url "https://example.org/issn" ;
        schema:logo <https://example.org/logo.png> ; schema:sameAs <https://example.org/id/centre> ;
        schema:address [ a schema:PostalAddress ; schema:streetAddress "1 Example Street" ;
          schema:addressLocality "Exampleton" ; schema:addressCountry "GB" ] ;
        schema:contactPoint [ a schema:ContactPoint ; schema:name "Help desk" ;
          schema:contactType "Main contact point" ; schema:email "help@example.org" ;
          schema:telephone "+44 20 7946 0002", "+44 20 7946 0003" ;
          schema:faxNumber "+44 20 7946 0004" ], [ schema:name "New titles desk" ] .
      iso3166:GB rdfs:label "United Kingdom" .
    forbid: |
      centre:zz schema:address [] .
      [] schema:name "New titles desk" ; schema:contactType [] .

  a row that cannot be used is reported:
    codes:
      issn_centres:
        - {name: Centre without a code}
        - {code: z, name: Example ISSN Centre, country: Atlantis}
        - {code: _z, name: The same centre again}
      issn_centre_contacts:
        - {centre: zz, name: Help desk}
      keepers: []
    forbid: |
      [] a schema:ContactPoint .
      [] dct:spatial [] .
    problems: [incomplete row, repeated code, unknown centre, unknown code]
