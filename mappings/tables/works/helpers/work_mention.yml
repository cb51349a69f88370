# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each work that a record describes or names, before any are merged.
rows: [own_work, credit, series_entry, subject_heading, related_work]
unless: {table: subject_heading, is_work: absent}
columns:
  role:
    about: own, original, series, subject or host.
    from:
      - {text: own, where: {table: own_work}}
      - {text: original, where: {table: credit}}
      - {text: series, where: {table: series_entry}}
      - role
      - text: subject
  title:
    about: Its title. An original has only the one that the record gives it.
    from:
      - {from: title, unless: {table: credit}}
      - original_title
      - uniform_title
      - noted_title
  issn:
    about: Its ISSN.
    from: [original_issn, {from: issn, unless: {table: credit}}]
  is_series:
    about: yes for a serial or a series.
    text: "yes"
    where: [{is_continuing: present}, {role: series}, {issn: present}]
  # Published IRIs hold these numbers, so a kind of mention that is added must come last.
  turn:
    about: Which mentions are numbered first.
    from:
      - {text: "1", where: {table: credit, is_coded_translation: present}}
      - {text: "2", where: {table: [series_entry, subject_heading]}}
      - {text: "3", where: {table: related_work}}
      - text: "4"
  number:
    about: The end of its IRI.
    from:
      - {text: "0", where: {role: own}}
      - {from: row_number, unless: {role: own}, order: turn}
    steps: [iri_number]
  member:
    about: The name that the work has if it is merged with no other.
    template: W$(stem)$(number)
