# yaml-language-server: $schema=../schemas/yarrrml.json
# A reproduction (533) is made from a copy of the serial, and is published as a work of its own,
# which incorporates the serial's content.
mappings:
  content_of_serial:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)#Publication-Content
    po:
      - [a, frbroo:F24_Publication_Expression]
      - p: frbroo:R24i_was_created_through
        inversepredicates: frbroo:R24_created
        o: issn:$(issn)#Publication~iri

  reproduction:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)#Reproduction-$(node)
    po:
      - [a, frbroo:F33_Reproduction_Event]
      - [crm:P3_has_note, $(note)]
      - [frbroo:R29_reproduced, issn:$(issn)#Reproduction-$(node)-Original~iri]
      - [frbroo:R30_produced, issn:$(issn)#Reproduction-$(node)-Copy~iri]

  original:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)#Reproduction-$(node)-Original
    po:
      - [a, crm:E84_Information_Carrier]
      - [crm:P128_carries, issn:$(issn)#Publication-Content~iri]

  copy:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)#Reproduction-$(node)-Copy
    po:
      - [a, crm:E84_Information_Carrier]
      - [crm:P128_carries, issn:$(issn)#Reproduction-$(node)-Content~iri]

  content_of_reproduction:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)#Reproduction-$(node)-Content
    po:
      - [a, frbroo:F24_Publication_Expression]
      - [crm:P165_incorporates, issn:$(issn)#Publication-Content~iri]

  publication_of_reproduction:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)#Reproduction-$(node)-Publication
    po:
      - [a, frbroo:F30_Publication_Event]
      - [frbroo:R24_created, issn:$(issn)#Reproduction-$(node)-Content~iri]
      - [frbroo:R23_created_a_realization_of, issn:$(issn)#Reproduction-$(node)-Work~iri]
      - {p: crm:P4_has_time-span, o: {mapping: reproduction_time}}
      - p: crm:P7_took_place_at
        o:
          mapping: reproduction_place
          condition: &same_field
            - {function: equal, parameters: [[str1, $(record), s], [str2, $(record), o]]}
            - {function: equal, parameters: [[str1, $(position), s], [str2, $(position), o]]}
      - p: crm:P14_carried_out_by
        o:
          mapping: reproduction_agency
          condition: *same_field

  reproduction_work:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)#Reproduction-$(node)-Work
    po:
      - [a, frbroo:F19_Publication_Work]
      - [rdfs:label, $(note)]

  reproduction_time:
    sources: [[reproduction.csv~csv]]
    s: issn:$(issn)#Reproduction-$(node)-Time
    condition: {function: isNotNull, parameters: [[str, $(dates)]]}
    po:
      - [a, crm:E52_Time-Span]
      - [crm:P82_at_some_time_within, $(dates)]

  reproduction_place:
    sources: [[reproduction_place.csv~csv]]
    s: issn:$(issn)#ReproductionPlace-$(slug)
    po:
      - [a, crm:E53_Place]
      - [crm:P1_is_identified_by, issn:$(issn)#Name-$(slug)~iri]

  reproduction_agency:
    sources: [[reproduction_agency.csv~csv]]
    s: issn:$(issn)#ReproductionAgency-$(slug)
    po:
      - [a, crm:E39_Actor]
      - [crm:P1_is_identified_by, issn:$(issn)#Name-$(slug)~iri]

  reproduction_name:
    sources: [[reproduction_place.csv~csv], [reproduction_agency.csv~csv]]
    s: issn:$(issn)#Name-$(slug)
    po:
      - [a, frbroo:F12_Nomen]
      - [frbroo:R33_has_content, $(name)]
