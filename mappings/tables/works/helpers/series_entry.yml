# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each series of a record. A 490 counts only if no heading stands for it.
rows: series_heading
unless: {is_stood_for: present}
columns:
  headings:
    about: How many series headings the record has.
    from: this.kind
    take: count
    where: {this.kind: heading}
  traced:
    about: How many of its 490s are traced.
    from: this.kind
    take: count
    where: {this.kind: traced}
  stated_issns:
    about: The ISSNs of the 490s that a heading stands for, by its title or as the only pair.
    from: this.issn
    take: all
    where:
      - {this.kind: [traced, untraced], this.title_key: {same as: title_key}}
      - {this.kind: traced, headings: "1", traced: "1"}
  field_issn:
    about: The ISSN in the field itself.
    from: issn
  issn:
    about: The ISSN of the series. A heading without one takes that of its own 490.
    from: [issn, {from: stated_issns, where: {kind: heading}, unless: {stated_issns: "* *"}}]
  is_stood_for:
    about: yes for a 490 that a heading stands for.
    unless: {kind: heading}
    from:
      - text: "yes"
        where:
          - {this.kind: heading, this.field_issn: {same as: issn}}
          - {this.kind: heading, this.issn: {same as: issn}, this.title_key: {same as: title_key}}
          - {this.kind: heading, this.issn: {same as: issn}, kind: traced, headings: "1", traced: "1"}
          - {this.kind: heading, issn: absent, this.title_key: {same as: title_key}}
      - {text: "yes", where: {issn: absent, kind: traced}, unless: {headings: {less than: traced}}}
  author:
    about: The name in its heading.
    from: agent_heading.key
    same: field
  issuer:
    about: Whose series it is otherwise. A government printer issues the "Report" of many bodies.
    from:
      - instance_publication.own_key
      - {from: agent_heading.own_key, where: {agent_heading.field: ["110", "710"]}}
      - {from: instance_publication.first_key, where: {distinctive: present}}
  key:
    about: The key that it has if it has no ISSN. Empty if nothing says whose series it is.
    from:
      - template: $(title_key) / $(author)
      - {from: title_key, where: {names_issuer: present}}
      - template: $(title_key) / $(issuer)
