# yaml-language-server: $schema=../schemas/yarrrml.json
# The ISSN-H, which groups the successive titles of a serial. It is younger than
# the profile, so it follows the pattern of the ISSN-L.
mappings:
  issn_h_group:
    sources: [[issn_h.csv~csv]]
    s: issnh:$(issn_h)
    po:
      - [a, schema:CreativeWork]
      - [bf:identifiedBy, issn:$(issn)#ISSN-H~iri]
      - [schema:hasPart, issn:$(issn)~iri]

  issn_h_identifier:
    sources: [[issn_h.csv~csv]]
    s: issn:$(issn)#ISSN-H
    po:
      - [a, bf:Identifier]
      - [rdf:value, $(issn_h)]
      - [bf:status, idStatus:Valid~iri]

  resource_issn_h:
    sources: [[issn_h.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:identifiedBy, issn:$(issn)#ISSN-H~iri]
      - [schema:isPartOf, issnh:$(issn_h)~iri]
