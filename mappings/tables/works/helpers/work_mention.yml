# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each work that a record describes or names, before any are merged.
rows: [own_work, translation, series_entry, subject_heading]
unless: [{table: subject_heading, title: absent}, {table: subject_heading, address: present}]
order: table
columns:
  role:
    about: own, original, series or subject.
    from:
      - {text: own, where: {table: own_work}}
      - {text: original, where: {table: translation}}
      - {text: series, where: {table: series_entry}}
      - text: subject
  is_title_told:
    about: yes, except for an original that goes by the title of its translation.
    text: "yes"
    unless: {role: original, original_title: absent, uniform_title: absent, original_issn: absent}
  title:
    about: Its title.
    from: [original_title, {from: uniform_title, unless: {role: own, is_translation: present}}, title]
  issn:
    about: Its ISSN.
    from: [original_issn, {from: issn, unless: {role: original}}]
  is_series:
    about: yes for a serial or a series.
    text: "yes"
    where: [{is_continuing: present}, {role: series}, {issn: present}]
  place:
    about: Its field's place in the record. The original comes before all fields.
    from: [position, text: "0"]
  number:
    about: The end of its IRI.
    from:
      - {text: "0", where: {role: own}}
      - {from: row_number, unless: {role: own}, order: place}
    steps: [iri_number]
  member:
    about: The name that the work has if it is merged with no other.
    template: W$(stem)$(number)
