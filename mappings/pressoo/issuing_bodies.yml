# yaml-language-server: $schema=../schemas/yarrrml.json
# The bodies that conceived the serial, and the ISSN Centre that keeps its record.
mappings:
  conception:
    sources: [[issuing_body.csv~csv]]
    s: issn:$(issn)#Conception
    condition: {function: isNotNull, parameters: [[str, $(slug)]]}
    po:
      - [a, frbroo:F27_Work_Conception]
      - [crm:P2_has_type, type:issuing-body~iri]
      - [crm:P14_carried_out_by, issn:$(issn)#IssuingBody-$(slug)~iri]
      - p: frbroo:R16_initiated
        inversepredicates: frbroo:R16i_was_initiated_by
        o: issn:$(issn)~iri

  issuing_body:
    sources: [[issuing_body.csv~csv]]
    s: issn:$(issn)#IssuingBody-$(slug)
    po:
      - [a, frbroo:F11_Corporate_Body]
      - [crm:P131_is_identified_by, issn:$(issn)#IssuingBodyName-$(slug)~iri]

  issuing_body_name:
    sources: [[issuing_body.csv~csv]]
    s: issn:$(issn)#IssuingBodyName-$(slug)
    po:
      - [a, crm:E82_Actor_Appellation]
      - [rdfs:label, $(name)]

  # 880.
  body_in_script:
    sources: [[body_script_name.csv~csv]]
    s: issn:$(issn)#IssuingBody-$(slug)
    po:
      - {p: crm:P131_is_identified_by, o: {mapping: body_script_name}}

  body_script_name:
    sources: [[body_script_name.csv~csv]]
    s: issn:$(issn)#IssuingBodyScriptName-$(name)
    po:
      - [a, crm:E82_Actor_Appellation]
      - [rdfs:label, $(name)]

  # 550.
  publication_by_body:
    sources: [[pressoo_body_statement.csv~csv]]
    s: issn:$(issn)#Publication
    po:
      - [crm:P9_consists_of, issn:$(issn)#Issuing-$(node)~iri]

  body_statement:
    sources: [[pressoo_body_statement.csv~csv]]
    s: issn:$(issn)#Issuing-$(node)
    po:
      - [a, frbroo:F30_Publication_Event]
      - [crm:P2_has_type, type:issuing-body-statement~iri]
      - [crm:P3_has_note, $(text)]

  metadata_management:
    sources: [[registration.csv~csv]]
    s: issn:$(issn)#MetadataManagement
    condition: &managed
      - {function: equal, parameters: [[str1, $(live)], [str2, "yes"]]}
      - {function: isNotNull, parameters: [[str, $(centre)]]}
    po:
      - [a, pressoo:Z8_Metadata_Management]
      - [crm:P14_carried_out_by, centre:$(centre)~iri]
      - p: pressoo:Y19_concerned
        inversepredicates: pressoo:Y19i_was_the_concern_of
        o: issn:$(issn)~iri

  centre:
    sources: [[registration.csv~csv]]
    s: centre:$(centre)
    condition: *managed
    po:
      - [a, crm:E40_Legal_Body]
      - [crm:P131_is_identified_by, name:Centre-$(centre)~iri]

  centre_code:
    sources: [[registration.csv~csv]]
    s: name:Centre-$(centre)
    condition: *managed
    po:
      - [a, crm:E82_Actor_Appellation]
      - [rdfs:label, $(centre)]
