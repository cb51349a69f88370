# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a supplement and its parent tell of the same two rules:
    marc: |
      =770  08$iSupplemented by:$x9990-0025

      =022  \\$a9990-0025
      =772  0\$x9990-0017
    expect: |
      <> pressoo:Y37_has_former_or_current_issuing_rule _:parent .
      _:parent a pressoo:Z12_Issuing_Rule ; crm:P2_has_type type:supplement ; crm:P3_has_note "Supplemented by" ;
        pressoo:Y37i_is_former_or_current_issuing_rule_of <> ; pressoo:Y25_foresees_association_with _:supplement .
      _:supplement a pressoo:Z12_Issuing_Rule ; crm:P2_has_type type:supplement ;
        pressoo:Y37i_is_former_or_current_issuing_rule_of issn:9990-0025 ;
        pressoo:Y25i_foresees_to_be_associated_with _:parent .
      issn:9990-0025 pressoo:Y37_has_former_or_current_issuing_rule _:supplement .
    forbid: |
      issn:9990-0025 pressoo:Y37_has_former_or_current_issuing_rule [ pressoo:Y25_foresees_association_with [] ] .

  translations, editions and related titles join issuing rules:
    marc: |
      =765  0\$x9990-0025
      =767  0\$x9990-0033
      =775  0\$efre$x9990-0041
      =775  0\$x9990-005X
      =776  0\$x9990-0068
      =777  0\$x9990-0076
      =780  0\$x9990-0084
      =787  0\$x9990-0092
    expect: |
      <#TranslationRule-translation-9990-0025> pressoo:Y27i_foresees_translation_of
        [ pressoo:Y37i_is_former_or_current_issuing_rule_of issn:9990-0025 ] .
      <#TranslationRule-translation-9990-0033> pressoo:Y27_foresees_translation_in
        [ pressoo:Y37i_is_former_or_current_issuing_rule_of issn:9990-0033 ] .
      <#EditionRule-other-language-9990-0041> pressoo:Y26_foresees_other_edition [] .
      <#EditionRule-other-edition-9990-005X> pressoo:Y26_foresees_other_edition [] .
      [] pressoo:Y26i_foresees_to_be_another_edition_of <#EditionRule-other-carrier-9990-0068> .
      <#AssociationRule-issued-with-9990-0076> pressoo:Y25_foresees_association_with [] .
      <#AssociationRule-succession-9990-0084> pressoo:Y25i_foresees_to_be_associated_with [] .
      <#AssociationRule-related-title-9990-0092> pressoo:Y25_foresees_association_with [] .
    forbid: |
      [] a pressoo:Z1_Serial_Transformation .

  series, indexes and monographs are linked directly:
    marc: |
      =510  2\$aSea abstracts$x9990-0025
      =510  4\$aHistory of lights$cp. 4
      =760  0\$x9990-0033
      =762  0\$x9990-0041
      =770  0\$tJubilee issue$z978-0-306-40615-7 (pbk.)
      =772  0\$tHandbook of lamps$z0306406152
    expect: |
      <> crm:P67i_is_referred_to_by issn:9990-0025, [ a frbroo:F1_Work ; rdfs:label "History of lights" ] ;
        crm:P2_has_type type:series ;
        crm:P148i_is_component_of issn:9990-0033 ; crm:P148_has_component issn:9990-0041 ;
        pressoo:Y39_is_enhanced_by_monograph <work:isbn:9780306406157> ;
        pressoo:Y40_enhances_monograph [ a frbroo:F19_Publication_Work ; rdfs:label "Handbook of lamps" ] .
      issn:9990-0025 a frbroo:F18_Serial_Work ; crm:P2_has_type type:abstracting-and-indexing ;
        crm:P48_has_preferred_identifier [ frbroo:R33_has_content "9990-0025" ] .
      issn:9990-0033 crm:P2_has_type type:series ; crm:P148_has_component <> .
      issn:9990-0041 crm:P148i_is_component_of <> .
    forbid: |
      [] a frbroo:F1_Work ; crm:P2_has_type [] .
      <work:isbn:9780306406157> a frbroo:F18_Serial_Work .
      [] pressoo:Y25_foresees_association_with [] .
