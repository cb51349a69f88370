# yaml-language-server: $schema=../schemas/yarrrml.json
# The publishers, distributors and printers in each part of the publication, and their places.
mappings:
  actor:
    sources: [[pressoo_imprint_part.csv~csv]]
    s: issn:$(issn)#$(role)-$(slug)
    condition: &actor {function: notEqual, parameters: [[str1, $(role)], [str2, Place]]}
    po:
      - [a, crm:E39_Actor]
      - [crm:P1_is_identified_by, issn:$(issn)#Name-$(name_slug)~iri]

  place:
    sources: [[pressoo_imprint_part.csv~csv]]
    s: issn:$(issn)#PublicationPlace-$(slug)
    condition: {function: equal, parameters: [[str1, $(role)], [str2, Place]]}
    po:
      - [a, crm:E53_Place]
      - [crm:P1_is_identified_by, issn:$(issn)#Name-$(name_slug)~iri]

  # A place belongs to its event too, as the body that was there may not be identified.
  phase_place:
    sources: [[pressoo_imprint_part.csv~csv]]
    s: issn:$(issn)#$(event)
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, Place]]}
      - {function: equal, parameters: [[str1, $(part_of)], [str2, imprint]]}
    po:
      - [crm:P7_took_place_at, issn:$(issn)#PublicationPlace-$(slug)~iri]

  name:
    sources: [[pressoo_imprint_part.csv~csv]]
    s: issn:$(issn)#Name-$(name_slug)
    condition: {function: isNotNull, parameters: [[str, $(slug)]]}
    po:
      - [a, frbroo:F12_Nomen]
      - [frbroo:R33_has_content, $(name)]

  residence:
    sources: [[pressoo_residence.csv~csv]]
    s: issn:$(issn)#$(role)-$(slug)
    po:
      - [crm:P74_has_current_or_former_residence, issn:$(issn)#PublicationPlace-$(place)~iri]

  publisher:
    sources: [[pressoo_imprint_part.csv~csv]]
    s: issn:$(issn)#$(event)
    condition: {function: equal, parameters: [[str1, $(role)], [str2, Publisher]]}
    po:
      - [crm:P14_carried_out_by, issn:$(issn)#Publisher-$(slug)~iri]

  # A distributor has a right to what the publisher made, and a printer makes copies of it.
  published_content:
    sources: [[pressoo_imprint_part.csv~csv]]
    s: issn:$(issn)#$(event)-Content
    condition:
      - *actor
      - {function: notEqual, parameters: [[str1, $(role)], [str2, Publisher]]}
      - {function: isNotNull, parameters: [[str, $(slug)]]}
    po:
      - [a, frbroo:F24_Publication_Expression]
      - p: frbroo:R24i_was_created_through
        inversepredicates: frbroo:R24_created
        o: issn:$(issn)#$(event)~iri
      - {p: crm:P104_is_subject_to, o: {mapping: distribution_right}}
      - {p: frbroo:R27i_was_used_by, o: {mapping: manufacture}}

  distribution_right:
    sources: [[pressoo_imprint_part.csv~csv]]
    s: issn:$(issn)#$(event)-Right
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, Distributor]]}
      - {function: isNotNull, parameters: [[str, $(slug)]]}
    po:
      - [a, crm:E30_Right]
      - [crm:P2_has_type, type:right-to-distribute~iri]
      - [crm:P75i_is_possessed_by, issn:$(issn)#Distributor-$(slug)~iri]

  manufacture:
    sources: [[pressoo_imprint_part.csv~csv]]
    s: issn:$(issn)#$(event)-Manufacture
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, Manufacturer]]}
      - {function: isNotNull, parameters: [[str, $(slug)]]}
    po:
      - [a, frbroo:F32_Carrier_Production_Event]
      - [crm:P2_has_type, type:manufacture~iri]
      - [crm:P14_carried_out_by, issn:$(issn)#Manufacturer-$(slug)~iri]
