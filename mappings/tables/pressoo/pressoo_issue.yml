# yaml-language-server: $schema=../../schemas/table.json
about: One row for each first or last issue that a 362 names.
rows: [pressoo_first_issue, pressoo_last_issue]
columns:
  milestone:
    about: Start for a first issue, End for a last one.
    from: [{text: Start, where: {table: pressoo_first_issue}}, text: End]
  text:
    about: The issue's designation.
    from: [{from: first_issue, where: {milestone: Start}}, last_issue]
  rule:
    about: The name of the rule that the 362 gives.
    from: pressoo_rule.rule
    same: field
