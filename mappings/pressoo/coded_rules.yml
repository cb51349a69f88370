# yaml-language-server: $schema=../schemas/yarrrml.json
# Issuing rules that foresee a code. The code is a type, which has a name.
mappings:
  code_name:
    sources: [[pressoo_rule.csv~csv]]
    s: name:$(parameter)-$(code)
    po:
      - [a, crm:E75_Conceptual_Object_Appellation]
      - [rdfs:label, $(text)]

  language_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)
    condition: &language {function: equal, parameters: [[str1, $(parameter)], [str2, Language]]}
    po:
      - [pressoo:Y21_foresees_use_of_language, language:$(code)~iri]

  language:
    sources: [[pressoo_rule.csv~csv]]
    s: language:$(code)
    condition: *language
    po:
      - [a, crm:E56_Language]
      - &named [crm:P149_is_identified_by, name:$(parameter)-$(code)~iri]

  frequency_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)
    condition: &frequency {function: equal, parameters: [[str1, $(parameter)], [str2, Frequency]]}
    po:
      - [pressoo:Y20_foresees_type, freq:$(code)~iri]

  frequency:
    sources: [[pressoo_rule.csv~csv]]
    s: freq:$(code)
    condition: *frequency
    po: &named_type
      - [a, crm:E55_Type]
      - *named

  regularity_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)
    condition: &regularity {function: equal, parameters: [[str1, $(parameter)], [str2, Regularity]]}
    po:
      - [pressoo:Y20_foresees_type, m21terms:continuingreg#$(code)~iri]

  regularity:
    sources: [[pressoo_rule.csv~csv]]
    s: m21terms:continuingreg#$(code)
    condition: *regularity
    po: *named_type

  medium_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)
    condition: &medium {function: equal, parameters: [[str1, $(parameter)], [str2, Medium]]}
    po:
      - [pressoo:Y20_foresees_type, medium:$(code)~iri]

  medium:
    sources: [[pressoo_rule.csv~csv]]
    s: medium:$(code)
    condition: *medium
    po: *named_type

  carrier_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)
    condition: &carrier {function: equal, parameters: [[str1, $(parameter)], [str2, Carrier]]}
    po:
      - [pressoo:Y20_foresees_type, carrier:$(code)~iri]

  carrier:
    sources: [[pressoo_rule.csv~csv]]
    s: carrier:$(code)
    condition: *carrier
    po: *named_type

  content_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)
    condition: &content {function: equal, parameters: [[str1, $(parameter)], [str2, Content]]}
    po:
      - [pressoo:Y20_foresees_type, content:$(code)~iri]

  content:
    sources: [[pressoo_rule.csv~csv]]
    s: content:$(code)
    condition: *content
    po: *named_type

  media_rule:
    sources: [[pressoo_rule.csv~csv]]
    s: issn:$(issn)#$(rule)
    condition: &media {function: equal, parameters: [[str1, $(parameter)], [str2, Media]]}
    po:
      - [pressoo:Y20_foresees_type, media:$(code)~iri]

  media:
    sources: [[pressoo_rule.csv~csv]]
    s: media:$(code)
    condition: *media
    po: *named_type
