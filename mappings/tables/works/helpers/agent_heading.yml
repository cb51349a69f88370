# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each heading that names a person or an organisation.
for: record_stem
rows: ["100", "110", "111", "600", "610", "611", "700", "710", "711", "800", "810", "811"]
# Such a heading names a related work, whose author had no part in this one.
unless: {tag: 7*, $t: present, ind2: [blank, "0", "1", "3"]}
needs: key
columns:
  kind:
    about: person or organization. A family or a meeting is an organization.
    from:
      - {text: person, where: {tag: "*00"}, unless: {ind1: "3"}}
      - text: organization
  role:
    about: What the agent is to the record's work, or that it wrote the work that the heading names.
    from:
      - {text: main, where: {tag: 1*}}
      - {text: author of a part, where: {tag: 7*, $t: present}}
      - {text: author of the named work, where: [{tag: 8*}, {$t: present}]}
      - {text: subject, where: {tag: 6*}}
      - text: translator
        where:
          - {$4: [trl, "*/trl"]}
          - {$e: [transl*, tr., trans., kääntäjä*, suom*, övers*, übers*, trad*, vertaler*]}
      - {text: other contributor, where: [{$e: present}, {$4: present}]}
      - text: contributor
  name:
    about: The name, without a relator term. A person's name has no dates.
    from:
      - {from: $abc, where: {tag: "*00"}, steps: [drop_dates]}
      # After a $t, the date and the number belong to the title.
      - {from: $ab, where: {tag: "*10", $t: present}}
      - {from: $abcdn, where: {tag: "*10"}}
      - {from: $acdenq, where: {tag: "*11"}}
    steps: [drop_birth_years, trim_name: abbreviations]
  key:
    about: The name, as names are compared.
    from: name
    steps: [matching_key]
  own_key:
    about: The same, unless it is a government printer or another distributor.
    from: key
    steps: [drop_listed: distributors]
  surname:
    about: The name up to its first comma.
    from: name
    steps: [before: ","]
  short_key:
    about: The surname and first initial of an added name, by which translators are compared.
    from:
      - {from: name, where: {tag: "700"}, steps: [match: '^[^,]*(?:, ?.)?', matching_key]}
      - {from: key, where: {tag: 7*}}
  surname_key:
    about: The surname of an added person, as names are compared.
    from: surname
    where: {tag: "700"}
    steps: [matching_key]
  surname_words:
    about: The same, with a space at each end.
    template: " $(surname_key) "
  birth:
    about: The year of birth. It reaches the graph only with a year of death.
    from: $d
    take: first
    where: {kind: person}
    steps: [birth_year]
  death:
    about: The year of death.
    from: $d
    take: first
    where: {kind: person}
    steps: [death_year]
  address:
    about: The authority IRI. That of a heading with a title or a subdivision is not the agent's.
    where: {$tvxyz: absent}
    from: [{from: $0, steps: [heading_iri]}, {from: $1, steps: [heading_iri]}]
    take: first usable
