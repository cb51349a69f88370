# yaml-language-server: $schema=../../schemas/table.json
about: One row for each issuing rule of a serial, other than its links to other serials.
rows:
  - title_proper
  - pressoo_former_title
  - variant_title
  - pressoo_script_title
  - pressoo_frequency
  - pressoo_numbering
  - pressoo_dimension
  - online_location
  - pressoo_coded_rule
needs: text
order: [position, text]
columns:
  text:
    about: What the rule foresees, in words.
    from: [text, url]
  rule_name:
    about: The kind of rule, in pressoo_rules.csv.
    from:
      - rule_name
      - {text: Title, where: {table: title_proper}}
      - {text: FormerTitle, where: {table: pressoo_former_title}}
      - {text: VariantTitle, where: {table: variant_title}}
      - {text: OriginalScriptTitle, where: {table: pressoo_script_title}}
      - {text: Sequencing, where: {table: pressoo_numbering}}
      - {text: Dimension, where: {table: pressoo_dimension}}
      - {text: URL, where: {table: online_location}}
  rule:
    about: The rule's name in its IRI. Those that foresee no code are numbered in the order of the record.
    from:
      - {text: RegularityRule, where: {rule_name: Regularity}}
      - template: $(rule_name)Rule-$(code)
      - {template: $(rule_name)Rule$(row_number), same: rule_name}
  code:
    about: The code that it foresees, if any.
    from: [code, term]
  parameter:
    about: What the rule is about, such as Frequency, Title, Language or URL.
    from: rule_name
    lookup: pressoo_rules.parameter
  type:
    about: Its code in pressoo_types.csv.
    from:
      - {template: $(kind)-title, where: {rule_name: [VariantTitle, FormerTitle]}, steps: [swap: [" ", "-"]]}
      - {from: rule_name, lookup: pressoo_rules.type}
  current:
    about: yes if the record gives it as in force.
    from: rule_name
    lookup: pressoo_rules.current
