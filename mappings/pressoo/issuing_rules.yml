# yaml-language-server: $schema=../schemas/yarrrml.json
# Issuing rules, each of which holds one parameter, and the changes from one to the next.
# What they foresee is here if it is text, and in coded_rules.yml if it is a code.
mappings:
  work_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)
    po:
      - [pressoo:Y37_has_former_or_current_issuing_rule, issn:$(issn)#$(rule)~iri]
      - p: pressoo:Y38_has_current_issuing_rule
        o: issn:$(issn)#$(rule)~iri
        condition: {function: equal, parameters: [[str1, $(current)], [str2, "yes"]]}

  issuing_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)
    po:
      - [a, pressoo:Z12_Issuing_Rule]
      - [crm:P2_has_type, type:$(type)~iri]
      - [crm:P3_has_note, $(note)]
      - {p: pressoo:Y20_foresees_type, o: {mapping: uncoded_frequency}}
      - {p: pressoo:Y22_foresees_sequencing_pattern, o: {mapping: sequencing_pattern}}
      - {p: pressoo:Y23_foresees_dimension, o: {mapping: dimension}}
      - {p: pressoo:Y24_foresees_use_of_title, o: {mapping: title}}
      - {p: pressoo:Y28_foresees_URL, o: {mapping: url}}

  rule_change:
    sources: [[pressoo_rule_change.csv~csv]]
    s: issn:$(issn)#$(former)-Change
    po:
      - [a, pressoo:Z5_Issuing_Rule_Change]
      - [pressoo:Y15_replaced, issn:$(issn)#$(former)~iri]
      - [pressoo:Y16_replaced_with, issn:$(issn)#$(next)~iri]

  # Such as quinquennial.
  uncoded_frequency:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)-Type
    condition: &uncoded
      - {function: equal, parameters: [[str1, $(parameter)], [str2, Frequency]]}
      - {function: isNull, parameters: [[str, $(code)]]}
    po:
      - [a, crm:E55_Type]
      - [crm:P149_is_identified_by, issn:$(issn)#$(rule)-Name~iri]

  uncoded_frequency_name:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)-Name
    condition: *uncoded
    po:
      - [a, crm:E75_Conceptual_Object_Appellation]
      - [rdfs:label, $(text)]

  sequencing_pattern:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)-Pattern
    condition: &sequencing {function: equal, parameters: [[str1, $(parameter)], [str2, Sequencing]]}
    po:
      - [a, pressoo:Z10_Sequencing_Pattern]

  sequencing_statement:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)-Statement
    condition: *sequencing
    po:
      - [a, frbroo:F23_Expression_Fragment]
      - [crm:P3_has_note, $(text)]
      - p: pressoo:Y43_is_indicative_of
        inversepredicates: pressoo:Y43i_is_exemplified_by
        o: issn:$(issn)#$(rule)-Pattern~iri

  dimension:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)-Dimension
    condition: {function: equal, parameters: [[str1, $(parameter)], [str2, Dimension]]}
    po:
      - [a, crm:E54_Dimension]
      - [rdfs:label, $(text)]

  url:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)-URL
    condition: {function: equal, parameters: [[str1, $(parameter)], [str2, URL]]}
    po:
      - [a, pressoo:Z11_URL]
      - [rdfs:label, $(text)]

  title:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)-Title
    condition: {function: equal, parameters: [[str1, $(parameter)], [str2, Title]]}
    po:
      - [a, crm:E35_Title]
      - [rdfs:label, $(text)]

  # TitleRule1 is the rule of the 245.
  title_script:
    sources: [[pressoo_script.csv~csv]]
    s: issn:$(issn)#TitleRule1-Title
    po:
      - [crm:P2_has_type, m21terms:continuingscr#$(script)~iri]

  script:
    sources: [[pressoo_script.csv~csv]]
    s: m21terms:continuingscr#$(script)
    po:
      - [a, crm:E55_Type]
      - [crm:P149_is_identified_by, name:Script-$(script)~iri]

  script_name:
    sources: [[pressoo_script.csv~csv]]
    s: name:Script-$(script)
    po:
      - [a, crm:E75_Conceptual_Object_Appellation]
      - [rdfs:label, $(script_name)]
