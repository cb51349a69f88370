# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each language of a serial's abstracts, or of the original that it translates.
for: serial
rows: 041$bh
split: 3 characters
needs: marc_code
columns:
  marc_code:
    about: The MARC language code.
    from: value
    lookup: languages.code
    by: [code, terminology]
  rule_name:
    about: The kind of rule, in pressoo_rules.csv.
    from:
      - {text: AbstractLanguage, where: {code: b}}
      - text: OriginalLanguage
