# yaml-language-server: $schema=../schemas/pages.json
# The pages that "marc2tab serve" shows for serial works. Where a heading or a label is that
# of the ISSN profile too, a graph of both shows it once.
kinds:
  Serial:
    class: frbroo:F18_Serial_Work
    title: rdfs:label
    summary:
      - ISSN $(crm:P48_has_preferred_identifier)
      - $(^pressoo:Y17_launched/crm:P4_has_time-span/crm:P82_at_some_time_within)–$(^pressoo:Y18_ended/crm:P4_has_time-span/crm:P82_at_some_time_within)
    search:
      - crm:P1_is_identified_by/frbroo:R33_has_content
      - pressoo:Y37_has_former_or_current_issuing_rule/pressoo:Y24_foresees_use_of_title
    sections:
      Titles:
        Known as: crm:P1_is_identified_by/frbroo:R33_has_content
      Identifiers:
        ISSN: crm:P48_has_preferred_identifier
        Member of: frbroo:R10i_is_member_of
        CODEN: crm:P149_is_identified_by
      Publishers over time:
        each: frbroo:R23i_was_realised_through/crm:P9_consists_of
        columns:
          Dates: crm:P4_has_time-span/crm:P78_is_identified_by/crm:P3_has_note
          Publisher: crm:P14_carried_out_by/crm:P1_is_identified_by
          Place: crm:P7_took_place_at/crm:P1_is_identified_by
      Related serials:
        Main series: crm:P148i_is_component_of
        Subseries: crm:P148_has_component
        Merged with: pressoo:Y33_was_merged_with
        Indexed in: crm:P67i_is_referred_to_by
      Description:
        Issued by: frbroo:R16i_was_initiated_by/crm:P14_carried_out_by/crm:P131_is_identified_by
        Type: crm:P2_has_type
        Country: pressoo:Y42_has_current_area_of_publication
      Issuing rules:
        each: pressoo:Y37_has_former_or_current_issuing_rule
        columns:
          Rule: crm:P2_has_type/rdfs:label
          Foresees:
            - pressoo:Y20_foresees_type/crm:P149_is_identified_by/rdfs:label
            - pressoo:Y21_foresees_use_of_language/crm:P149_is_identified_by/rdfs:label
            - pressoo:Y22_foresees_sequencing_pattern/pressoo:Y43i_is_exemplified_by/crm:P3_has_note
            - pressoo:Y23_foresees_dimension
            - pressoo:Y24_foresees_use_of_title
            - pressoo:Y28_foresees_URL/rdfs:label
            - pressoo:Y25_foresees_association_with/pressoo:Y37i_is_former_or_current_issuing_rule_of
            - pressoo:Y25i_foresees_to_be_associated_with/pressoo:Y37i_is_former_or_current_issuing_rule_of
            - pressoo:Y26_foresees_other_edition/pressoo:Y37i_is_former_or_current_issuing_rule_of
            - pressoo:Y26i_foresees_to_be_another_edition_of/pressoo:Y37i_is_former_or_current_issuing_rule_of
            - pressoo:Y27_foresees_translation_in/pressoo:Y37i_is_former_or_current_issuing_rule_of
            - pressoo:Y27i_foresees_translation_of/pressoo:Y37i_is_former_or_current_issuing_rule_of
            - crm:P3_has_note

  ISSN-L group:
    class: frbroo:F15_Complex_Work
    sections:
      Medium versions:
        ISSN-L: crm:P1_is_identified_by
        Serials: ^frbroo:R10i_is_member_of

labels: frbroo:R33_has_content
languages: {codes: languages, by: bcp47, show: name}

# In the order of the ISSN profile, so that in a graph of both the more exact wording wins.
history:
  merged to form: {later: pressoo:Y34_was_merged_to_form}
  split into: {later: pressoo:Y32_was_split_into}
  absorbed by: {later: pressoo:Y35_was_absorbed_in}
  replaced for a time by: {later: pressoo:Y36_had_surrogate}
  continued in part by: {later: pressoo:Y30_was_partially_continued_by}
  superseded by: {later: pressoo:Y31_was_superseded_by}
  continued by: {later: pressoo:Y29_evolved_into}

queries:
  Mergers as events: |
    SELECT ?merger ?source ?result WHERE {
      ?merger pressoo:Y7_merged ?source ;
        pressoo:Y8_merged_into ?result .
    }
    LIMIT 100
  Titles that changed at least twice: |
    SELECT ?first ?second ?third WHERE {
      ?first pressoo:Y29_evolved_into ?second .
      ?second pressoo:Y29_evolved_into ?third .
    }
    LIMIT 100
