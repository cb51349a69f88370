# yaml-language-server: $schema=../schemas/yarrrml.json
# The ISSN-L, which groups the medium versions of a serial.
mappings:
  issn_l_group:
    sources: [[issn_l.csv~csv]]
    s: issnl:$(issn_l)
    po:
      - [a, schema:CreativeWork]
      - [bf:identifiedBy, issn:$(issn)#ISSN-L~iri]
      - [schema:hasPart, issn:$(issn)~iri]

  # Each member has its own identifier node, which identifies both it and the group.
  issn_l_identifier:
    sources: [[issn_l.csv~csv]]
    s: issn:$(issn)#ISSN-L
    po:
      - [a, bf:IssnL]
      - [rdf:value, $(issn_l)]
      - [bf:status, idStatus:Valid~iri]

  resource_issn_l:
    sources: [[issn_l.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:identifiedBy, issn:$(issn)#ISSN-L~iri]
      - [schema:isPartOf, issnl:$(issn_l)~iri]

  cancelled_issn_l:
    sources: [[cancelled_issn_l.csv~csv]]
    s: issn:$(issn)
    po:
      - [issnprop:hasCancelledISSN-L, $(number)]
