# yaml-language-server: $schema=../schemas/yarrrml.json
# The ISSN, ISSN-L, CODEN and key titles. Each is the same node as in the ISSN profile.
mappings:
  # A serial that is only linked to has this too.
  work_issn:
    sources: [[pressoo_work.csv~csv]]
    s: issn:$(issn)
    po:
      - p: [crm:P1_is_identified_by, crm:P48_has_preferred_identifier]
        o: issn:$(issn)#ISSN~iri

  issn_identifier:
    sources: [[pressoo_work.csv~csv]]
    s: issn:$(issn)#ISSN
    po:
      - [a, frbroo:F13_Identifier]
      - [crm:P2_has_type, type:ISSN~iri]
      - [frbroo:R33_has_content, $(issn)]

  work_issn_l:
    sources: [[issn_l.csv~csv]]
    s: issn:$(issn)
    po:
      - [frbroo:R10i_is_member_of, issnl:$(issn_l)~iri]

  issn_l_group:
    sources: [[issn_l.csv~csv]]
    s: issnl:$(issn_l)
    po:
      - [a, frbroo:F15_Complex_Work]
      - [crm:P1_is_identified_by, issn:$(issn)#ISSN-L~iri]

  issn_l_identifier:
    sources: [[issn_l.csv~csv]]
    s: issn:$(issn)#ISSN-L
    po:
      - [a, frbroo:F13_Identifier]
      - [crm:P2_has_type, type:ISSN-L~iri]
      - [frbroo:R33_has_content, $(issn_l)]

  work_coden:
    sources: [[coden.csv~csv]]
    s: issn:$(issn)
    po:
      - [crm:P149_is_identified_by, issn:$(issn)#CODEN~iri]

  coden:
    sources: [[coden.csv~csv]]
    s: issn:$(issn)#CODEN
    po:
      - [a, crm:E75_Conceptual_Object_Appellation]
      - [crm:P2_has_type, type:CODEN~iri]
      - [rdfs:label, $(coden)]

  work_key_title:
    sources: [[key_title.csv~csv]]
    s: issn:$(issn)
    po:
      - [crm:P1_is_identified_by, issn:$(issn)#KeyTitle~iri]

  key_title:
    sources: [[key_title.csv~csv]]
    s: issn:$(issn)#KeyTitle
    po:
      - [a, frbroo:F50_Controlled_Access_Point]
      - [crm:P2_has_type, type:key-title~iri]
      - [frbroo:R33_has_content, $(text)]

  work_abbreviated_key_title:
    sources: [[abbreviated_title.csv~csv]]
    s: issn:$(issn)
    po:
      - p: crm:P1_is_identified_by
        o: {mapping: abbreviated_key_title}

  abbreviated_key_title:
    sources: [[abbreviated_title.csv~csv]]
    s: issn:$(issn)#AbbreviatedKeyTitle
    condition: {function: equal, parameters: [[str1, $(kind)], [str2, key]]}
    po:
      - [a, frbroo:F50_Controlled_Access_Point]
      - [crm:P2_has_type, type:abbreviated-key-title~iri]
      - [frbroo:R33_has_content, $(text)]
