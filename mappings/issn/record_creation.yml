# yaml-language-server: $schema=../schemas/yarrrml.json
# The creation of a live record and its identifiers by an ISSN Centre (699 $v).
mappings:
  record_creation:
    sources: [[registration.csv~csv]]
    s: issn:$(issn)#RecordCreation
    condition:
      - {function: equal, parameters: [[str1, $(live)], [str2, "yes"]]}
      - {function: isNotNull, parameters: [[str, $(creator)]]}
    po:
      - [a, prov:Activity]
      - [prov:wasAssociatedWith, centre:$(creator)~iri]
      - [prov:generated, issn:$(issn)#Record~iri]
      - [prov:generated, issn:$(issn)#ISSN~iri]
      # Joins, because not every serial has these three.
      - p: prov:generated
        o:
          - mapping: issn_l_identifier
            condition: {function: equal, parameters: [[str1, $(issn), s], [str2, $(issn), o]]}
          - mapping: key_title
            condition: {function: equal, parameters: [[str1, $(issn), s], [str2, $(issn), o]]}
          - mapping: abbreviated_key_title
            condition: {function: equal, parameters: [[str1, $(issn), s], [str2, $(issn), o]]}

  creating_centre:
    sources: [[registration.csv~csv]]
    s: centre:$(creator)
    condition: {function: equal, parameters: [[str1, $(live)], [str2, "yes"]]}
    po:
      - [a, schema:Organization]
