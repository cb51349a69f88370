# yaml-language-server: $schema=../schemas/yarrrml.json
# Links other than the title history. Most join an issuing rule of one serial to one of the other.
mappings:
  association_rule:
    sources: [[pressoo_association.csv~csv]]
    s: $(rule)
    po:
      - [a, pressoo:Z12_Issuing_Rule]
      - [crm:P2_has_type, type:$(type)~iri]
      - p: pressoo:Y37i_is_former_or_current_issuing_rule_of
        inversepredicates: pressoo:Y37_has_former_or_current_issuing_rule
        o: $(serial)~iri

  other_association_rule:
    sources: [[pressoo_association.csv~csv]]
    s: $(other_rule)
    po:
      - [a, pressoo:Z12_Issuing_Rule]
      - [crm:P2_has_type, type:$(type)~iri]
      - p: pressoo:Y37i_is_former_or_current_issuing_rule_of
        inversepredicates: pressoo:Y37_has_former_or_current_issuing_rule
        o: $(other)~iri

  association_phrase:
    sources: [[pressoo_association.csv~csv]]
    s: $(told_rule)
    po:
      - [crm:P3_has_note, $(phrase)]

  # 770, 772, 777, 787, and a 780 that does not say how the earlier serial led to this one.
  association:
    sources: [[pressoo_association.csv~csv]]
    s: $(rule)
    condition: {function: equal, parameters: [[str1, $(relation)], [str2, Association]]}
    po:
      - p: pressoo:Y25_foresees_association_with
        inversepredicates: pressoo:Y25i_foresees_to_be_associated_with
        o: $(other_rule)~iri

  # 775 and 776.
  other_edition:
    sources: [[pressoo_association.csv~csv]]
    s: $(rule)
    condition: {function: equal, parameters: [[str1, $(relation)], [str2, Edition]]}
    po:
      - p: pressoo:Y26_foresees_other_edition
        inversepredicates: pressoo:Y26i_foresees_to_be_another_edition_of
        o: $(other_rule)~iri

  # 765 and 767.
  translation:
    sources: [[pressoo_association.csv~csv]]
    s: $(rule)
    condition: {function: equal, parameters: [[str1, $(relation)], [str2, Translation]]}
    po:
      - p: pressoo:Y27_foresees_translation_in
        inversepredicates: pressoo:Y27i_foresees_translation_of
        o: $(other_rule)~iri

  # 770 and 772 with an ISBN.
  monograph:
    sources: [[pressoo_link.csv~csv]]
    s: issn:$(issn)
    condition: {function: equal, parameters: [[str1, $(nature)], [str2, monograph]]}
    po:
      - p: pressoo:Y39_is_enhanced_by_monograph
        o: $(other)~iri
        condition: {function: equal, parameters: [[str1, $(other_is)], [str2, supplement]]}
      - p: pressoo:Y40_enhances_monograph
        o: $(other)~iri
        condition: {function: equal, parameters: [[str1, $(other_is)], [str2, parent]]}

  # 760 and 762.
  series:
    sources: [[pressoo_link.csv~csv]]
    s: issn:$(issn)
    condition: &series {function: equal, parameters: [[str1, $(relation)], [str2, Series]]}
    po:
      - [crm:P2_has_type, type:$(type)~iri]
      - p: crm:P148i_is_component_of
        inversepredicates: crm:P148_has_component
        o: $(other)~iri
        condition: {function: equal, parameters: [[str1, $(other_is)], [str2, series]]}
      - p: crm:P148_has_component
        inversepredicates: crm:P148i_is_component_of
        o: $(other)~iri
        condition: {function: equal, parameters: [[str1, $(other_is)], [str2, subseries]]}

  # 510.
  reference:
    sources: [[pressoo_link.csv~csv]]
    s: issn:$(issn)
    condition: &reference {function: equal, parameters: [[str1, $(relation)], [str2, Reference]]}
    po:
      - [crm:P67i_is_referred_to_by, $(other)~iri]

  other_series:
    sources: [[pressoo_link.csv~csv]]
    s: $(other)
    condition: *series
    po:
      - [crm:P2_has_type, type:$(type)~iri]

  indexing_service:
    sources: [[pressoo_link.csv~csv]]
    s: $(other)
    condition: *reference
    po:
      - [crm:P2_has_type, type:$(type)~iri]
