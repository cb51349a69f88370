# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record, with what it says of its own work and of that work's original.
for: record_stem
rows: record
columns:
  title:
    about: The title proper, with the number and name of its part.
    from: [245$aknp, 130$anp, 240$anp, 222$a, 246$anp]
    steps: [trim_name: abbreviations]
  title_key:
    about: The same, as titles are compared.
    from: title
    steps: [title_as_key]
  distinctive:
    about: The title key, unless it is generic, as "Annual report" is.
    from: title_key
    steps: [drop_listed: generic_titles]
  subtitle_key:
    about: The subtitle, where it tells works apart. It seldom does in a person's own book.
    from:
      - from: 245$b
        where:
          - {"100": absent}
          - {distinctive: absent}
          - {"086": present}
          - {LDR/06: [a, t], 008/28: [a, c, f, i, l, m, o, s, z]}
      - {from: 245$b, steps: [match: '^[^=]*\d.*']}
    unless: {245$a: "*="}
    steps: [match: '^[^=]*', matching_key]
  uniform_title:
    about: The uniform title, unless it is collective, as "Works" and "Poems. Selections" are.
    from: [130$adkmnpr, 240$adkmnpr]
    unless: [{130$k: &selections [selections*, valikoima*, urval*, auswahl*]}, {240$k: *selections}]
    steps: [trim_name: abbreviations, drop_listed: generic_titles]
  uniform_key:
    about: The same, as titles are compared, and without a qualifier for the medium.
    from: uniform_title
    steps:
      - replace: ['(?i)[(:] ?(?:online|print|cd-rom|dvd-rom|microfiche|microfilm)\)', ""]
      - title_as_key
  summary:
    about: Marks a summary that bears the title of the full report.
    from:
      - text: (summary)
        where:
          - {500$a: "at head of title: * summary*"}
          - {246$a: [project summary*, executive summary*]}
  document_number:
    about: The government document number of a monograph, without what marks an edition.
    from: 086$a
    take: first
    unless: {LDR/07: [s, i]}
    steps:
      # An edition adds a year or a word, as in C 49/980-2 and 119-468/CORR.
      - replace: ['(:.*?)/(?:(?:\d-)?(?:9|19|20)\d\d\b|[A-Za-z]{3}|(?i:pt\. ?1$)).*', '\1']
      - replace: ['[ .]', ""]
      - matching_key
  is_continuing:
    about: yes for a serial.
    from: [{text: "yes", where: {LDR/07: s}}]
  is_translation:
    about: yes for a translation.
    text: "yes"
    where: [{041 ind1: "1"}, {041$h: present}, {130$l: present}, {240$l: present}, {"765": present}]
  issn:
    about: The ISSN of a continuing resource.
    from: 022$a
    take: first usable
    where: {LDR/07: [s, i]}
    steps: [issn]
  year:
    about: The year of publication.
    from: instance.year
  edition:
    about: What tells a title such as "Annual report" from the next, unless it is a serial's.
    from: [{template: ($(year))}, {template: ($(stem))}]
    where: {distinctive: absent, is_continuing: absent}
  transcribed:
    about: The title in a key, if there is no uniform title.
    combine: [title_key, subtitle_key, summary, edition]
    where: {title_key: present}
