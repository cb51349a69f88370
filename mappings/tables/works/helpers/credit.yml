# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record that is or may be a translation, with whom its statement credits.
for: own_work
rows: record
where: [{is_translation: present}, {is_coded_translation: present}, {uniform_key: present}, {"100": present}]
columns:
  translators:
    about: The translators, as they are compared.
    from: stated_translators
    steps: [short_names]
  others:
    about: All whom it gives a role.
    from: 245$c
    steps: [credited_names: [credit_words, any], short_names]
  unread:
    about: What follows the author, if no role is recognised in it. It may name a translator.
    from: 245$c
    where: {others: absent}
    steps: [after: ";", matching_key]
  language_key:
    about: The language, as it is coded or named.
    from: [language, 130$l, 240$l]
    steps: [matching_key]
  original_issn:
    about: The ISSN of the original.
    from: 765$x
    where: {occurrence: first}
    steps: [issn]
