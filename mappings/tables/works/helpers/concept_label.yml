# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each label of the SKOS vocabularies in codes/, read as a subject, a name and a place.
rows: codes/skos
columns:
  subject_key:
    about: The label, as subjects are compared.
    from: label
    steps: [subject_as_key]
  has_names:
    about: yes if the vocabulary serves for persons and organisations.
    from: vocabulary
    lookup: vocabularies.names
  has_places:
    about: yes if it serves for places of publication.
    from: vocabulary
    lookup: vocabularies.places
  name:
    about: The label, unless it starts with a small letter.
    from: label
    where: [{has_names: present}, {has_places: present}]
    steps: [match: '^[^a-zà-öø-ÿ].*', heading_name]
  key:
    about: The same, as names are compared.
    from: name
    steps: [matching_key]
  dates:
    about: The dates that end it, as in "Aho, Ann, 1850-1921".
    from: label
    where: {has_names: present, name: present}
    steps: [match: '(?:, | \()([^,(]*\d{3}[^,()]*)\)?$']
  person_name:
    about: The label without them.
    from: name
    where: {has_names: present}
    steps: [drop_dates]
  person_key:
    about: The same, as names are compared.
    from: [{from: person_name, where: {dates: present}, steps: [matching_key]}, {from: key, where: {has_names: present}}]
  birth:
    about: The year of birth.
    from: dates
    steps: [birth_year]
  death:
    about: The year of death.
    from: dates
    steps: [death_year]
