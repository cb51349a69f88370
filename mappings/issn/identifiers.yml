# yaml-language-server: $schema=../schemas/yarrrml.json
# The ISSN and the CODEN, and ISSNs that are cancelled or incorrect.
# The key titles are identifiers too; they are in titles.yml.
mappings:
  issn_identifier:
    sources: [[registration.csv~csv]]
    s: issn:$(issn)#ISSN
    po:
      - [a, bf:Issn]
      - [rdf:value, $(issn)]
      - [bf:status, idStatus:$(identifier_status)~iri]

  resource_issn:
    sources: [[registration.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:identifiedBy, issn:$(issn)#ISSN~iri]

  coden:
    sources: [[coden.csv~csv]]
    s: issn:$(issn)#CODEN
    po:
      - [a, bf:Coden]
      - [rdf:value, $(coden)]

  resource_coden:
    sources: [[coden.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:identifiedBy, issn:$(issn)#CODEN~iri]

  incorrect_issn:
    sources: [[incorrect_issn.csv~csv]]
    s: issn:$(issn)
    po:
      - [issnprop:hasIncorrectISSN, $(number)]

  # A cancellation links the two identifiers, not the two serials.
  cancellation:
    sources: [[cancellation.csv~csv]]
    s: issn:$(successor)#ISSN
    condition: {function: notEqual, parameters: [[str1, $(standing)], [str2, contradicted]]}
    po:
      - p: issnprop:hasCancelledISSN
        inversepredicates: issnprop:cancelledInFavorOf
        o: issn:$(cancelled)#ISSN~iri

  # A cancelled ISSN with a record of its own gets these from issn_identifier above.
  cancelled_identifier:
    sources: [[cancellation.csv~csv]]
    s: issn:$(cancelled)#ISSN
    condition: {function: equal, parameters: [[str1, $(standing)], [str2, undescribed]]}
    po:
      - [a, bf:Issn]
      - [rdf:value, $(cancelled)]
      - [bf:status, idStatus:Cancelled~iri]
