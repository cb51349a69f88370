# yaml-language-server: $schema=../../schemas/table.json
about: One row for each change of a serial's frequency or title proper.
rows: pressoo_rule
where: {type: [frequency, title-proper], current: absent}
needs: next
order: since
columns:
  year:
    about: The first year in the rule's dates, or undated.
    from: [{from: note, steps: [match: '[12][0-9]{3}']}, text: undated]
  since:
    about: That year, if all former rules of this type have one. If not, the order of the record counts.
    from: year
    unless: {this.year: undated, same: type}
  former:
    about: The name of the rule that was replaced.
    from: rule
  next:
    about: The name of the next former rule, or else of the current one.
    from:
      - {from: this.former, take: nearest below}
      - {from: pressoo_rule.rule, where: {pressoo_rule.current: "yes"}}
    same: type
