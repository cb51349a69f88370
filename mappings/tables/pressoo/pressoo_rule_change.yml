# yaml-language-server: $schema=../../schemas/table.json
about: One row for each change of a serial's frequency or title proper.
rows: pressoo_rule
where: {type: [frequency, title-proper], current: absent}
needs: next
columns:
  former:
    about: The name of the rule that was replaced.
    from: rule
  next:
    about: The name of the next former rule in the record, or else of the current one.
    from:
      - {from: this.former, take: nearest below}
      - {from: pressoo_rule.rule, where: {pressoo_rule.current: "yes"}}
    same: type
