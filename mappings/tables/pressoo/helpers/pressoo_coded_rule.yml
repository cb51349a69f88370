# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each issuing rule that foresees a code, other than a frequency.
rows: [pressoo_regularity, language, pressoo_other_language, medium, carrier_type, content_type, media_type]
needs: code
columns:
  rule_name:
    about: The kind of rule, in pressoo_rules.csv.
    from:
      - rule_name
      - {text: Regularity, where: {table: pressoo_regularity}}
      - {text: Language, where: {table: language}}
      - {text: Medium, where: {table: medium}}
      - {text: Carrier, where: {table: carrier_type}}
      - {text: Content, where: {table: content_type}}
      - {text: Media, where: {table: media_type}}
  code:
    about: The code that it foresees.
    from: [regularity, medium, marc_code]
  text:
    about: The code in words.
    from:
      - {from: code, where: {rule_name: Regularity}, lookup: regularities.label}
      - {from: code, where: {rule_name: "*Language"}, lookup: languages.name}
      - {from: code, where: {rule_name: Carrier}, lookup: carrier_types.en}
      - {from: code, where: {rule_name: Content}, lookup: content_types.en}
      - {from: code, where: {rule_name: Media}, lookup: media_types.en}
      - code
