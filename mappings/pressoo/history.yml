# yaml-language-server: $schema=../schemas/yarrrml.json
# The title history (780 and 785): each event, and the shortcut from the earlier serial to the later.
# codes/pressoo_links.csv says which link tells of which event.
mappings:
  partial_event:
    sources: [[pressoo_history.csv~csv]]
    s: $(event)
    condition: {function: equal, parameters: [[str1, $(in_part)], [str2, "yes"]]}
    po:
      - [crm:P2_has_type, type:in-part~iri]

  continuation:
    sources: [[pressoo_history.csv~csv]]
    s: $(event)
    condition: &continuation {function: equal, parameters: [[str1, $(relation)], [str2, Continuation]]}
    po:
      - [a, pressoo:Z1_Serial_Transformation]
      - [pressoo:Y1_provided_a_continuation_to, $(earlier)~iri]
      - [pressoo:Y2_initiated_as_continuation, $(later)~iri]

  continuation_shortcut:
    sources: [[pressoo_history.csv~csv]]
    s: $(earlier)
    condition: *continuation
    po:
      - [pressoo:Y29_evolved_into, $(later)~iri]

  replacement:
    sources: [[pressoo_history.csv~csv]]
    s: $(event)
    condition: &replacement {function: equal, parameters: [[str1, $(relation)], [str2, Replacement]]}
    po:
      - [a, pressoo:Z1_Serial_Transformation]
      - [pressoo:Y3_provided_a_replacement_to, $(earlier)~iri]
      - [pressoo:Y4_initiated_as_replacement, $(later)~iri]

  replacement_shortcut:
    sources: [[pressoo_history.csv~csv]]
    s: $(earlier)
    condition: *replacement
    po:
      - [pressoo:Y31_was_superseded_by, $(later)~iri]

  split:
    sources: [[pressoo_history.csv~csv]]
    s: $(event)
    condition: &split {function: equal, parameters: [[str1, $(relation)], [str2, Split]]}
    po:
      - [a, pressoo:Z1_Serial_Transformation]
      - [pressoo:Y5_split, $(earlier)~iri]
      - [pressoo:Y6_initiated, $(later)~iri]

  split_shortcut:
    sources: [[pressoo_history.csv~csv]]
    s: $(earlier)
    condition: *split
    po:
      - [pressoo:Y32_was_split_into, $(later)~iri]

  merger:
    sources: [[pressoo_history.csv~csv]]
    s: $(event)
    condition: &merger {function: equal, parameters: [[str1, $(relation)], [str2, Merger]]}
    po:
      - [a, pressoo:Z1_Serial_Transformation]
      - [pressoo:Y7_merged, $(earlier)~iri]
      - [pressoo:Y8_merged_into, $(later)~iri]

  merger_shortcut:
    sources: [[pressoo_history.csv~csv]]
    s: $(earlier)
    condition: *merger
    po:
      - [pressoo:Y34_was_merged_to_form, $(later)~iri]

  merger_partner:
    sources: [[pressoo_merger_partner.csv~csv]]
    s: $(serial)
    po:
      - p: pressoo:Y33_was_merged_with
        inversepredicates: pressoo:Y33_was_merged_with
        o: $(partner)~iri

  # Partners are known even where the result is not.
  partner_without_result:
    sources: [[pressoo_link.csv~csv]]
    s: $(serial)
    condition:
      - {function: equal, parameters: [[str1, $(kind)], [str2, merged with]]}
      - {function: isNull, parameters: [[str, $(merger_result)]]}
    po:
      - p: pressoo:Y33_was_merged_with
        inversepredicates: pressoo:Y33_was_merged_with
        o: $(other)~iri

  absorption:
    sources: [[pressoo_history.csv~csv]]
    s: $(event)
    condition: &absorption {function: equal, parameters: [[str1, $(relation)], [str2, Absorption]]}
    po:
      - [a, pressoo:Z2_Absorption]
      - [pressoo:Y9_absorbed, $(earlier)~iri]
      - [pressoo:Y10_enhanced, $(later)~iri]

  absorption_shortcut:
    sources: [[pressoo_history.csv~csv]]
    s: $(earlier)
    condition: *absorption
    po:
      - [pressoo:Y35_was_absorbed_in, $(later)~iri]

  separation:
    sources: [[pressoo_history.csv~csv]]
    s: $(event)
    condition: &separation {function: equal, parameters: [[str1, $(relation)], [str2, Separation]]}
    po:
      - [a, pressoo:Z3_Separation]
      - [pressoo:Y12_separated_from, $(earlier)~iri]
      - [pressoo:Y11_separated, $(later)~iri]

  separation_shortcut:
    sources: [[pressoo_history.csv~csv]]
    s: $(earlier)
    condition: *separation
    po:
      - [pressoo:Y30_was_partially_continued_by, $(later)~iri]

  substitution:
    sources: [[pressoo_history.csv~csv]]
    s: $(event)
    condition: &substitution {function: equal, parameters: [[str1, $(relation)], [str2, Substitution]]}
    po:
      - [a, pressoo:Z4_Temporary_Substitution]
      - [pressoo:Y13_provided_surrogate_to, $(earlier)~iri]
      - [pressoo:Y14_substituted_with, $(later)~iri]

  substitution_shortcut:
    sources: [[pressoo_history.csv~csv]]
    s: $(earlier)
    condition: *substitution
    po:
      - [pressoo:Y36_had_surrogate, $(later)~iri]
