# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each preferred or variant heading of an authority record, other than a work's.
records: authority
rows: ["100", "110", "111", "150", "151", "400", "410", "411", "450", "451"]
unless: [{1XX$t: present}, {"130": present}, {$t: present}, {tag: [X00, X10, X11], $vxyz: present}]
needs: key
columns:
  kind:
    about: person, organization, place or subject.
    from:
      - {text: person, where: {tag: X00}, unless: {ind1: "3"}}
      - {text: subject, where: {tag: X50}}
      - {text: place, where: {tag: X51}}
      - text: organization
  is_preferred:
    about: yes for the 1XX.
    text: "yes"
    where: {tag: 1XX}
  name:
    about: The name, read as in agent_heading and subject_heading.
    from:
      - {from: $abc, where: {tag: X00}, steps: [drop_dates]}
      - {from: $abcdgn, where: {tag: X10}}
      - {from: $acdegnq, where: {tag: X11}}
      - $abgvxyz
    punctuation: [{$vxyz: --}, isbd]
    steps: [heading_name]
  key:
    about: The same, as names are compared.
    from: name
    steps: [matching_key]
  subject_key:
    about: A topic or place, as subjects are compared.
    from: name
    where: {tag: [X50, X51]}
    steps: [subject_as_key]
  fuller:
    about: The fuller form of a person's name, as names are compared.
    from: $q
    where: {kind: person}
    steps: [drop_dates, matching_key]
  dates:
    about: The person's dates. A variant without any has those of the preferred heading.
    from: [$d, 100$d]
    take: first
    where: {kind: person}
  birth:
    about: The year of birth.
    from: dates
    steps: [birth_year]
  death:
    about: The year of death.
    from: dates
    steps: [death_year]
  years:
    about: What tells a person from namesakes, as in agent_heading.
    from: [birth, template: d. $(death), {from: dates, steps: [matching_key]}]
  is_undated:
    about: yes if the field itself has no dates.
    text: "yes"
    where: {$d: absent}
