# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record, with what it says of its own work and of that work's original.
for: record_stem
rows: record
columns:
  language:
    about: The language of the text, as it is coded.
    from:
      - {from: 008/35-37, unless: {008/35-37: [und, mul, zxx]}, lookup: languages.code, by: &codes [code, terminology]}
      - {from: 041$a, take: first, unless: {041$a: [und, mul, zxx]}, steps: [first_characters: 3], lookup: languages.code, by: *codes}
    quiet: "yes"
  coded_original:
    about: The language of the original. Older records give it after that of the text, as in engger.
    from:
      - {from: 041$h, take: last, steps: [match: '([a-z]{3})\W*$']}
      - {from: 041$a, take: all, where: {ind1: "1"}, steps: [match: '^[a-z]{3}([a-z]{3})$']}
    unless: {041$h: [und, mul]}
  original_language:
    about: The same, if it is not the language of the text.
    from: coded_original
    unless: {language: {same as: coded_original}}
  stated_translators:
    about: The translators in the statement of responsibility, or else in a note.
    from:
      - {from: 245$c, steps: &translators [credited_names: [credit_words, translator]]}
      - {from: 245$b, where: {245$c: absent}, steps: *translators}
      - {from: 500$a, take: first usable, where: {$a: [translated *, '"translated *']}, steps: *translators}
  noted_title:
    about: The title of the original, as a note gives it.
    from:
      - {from: 500$a, take: first usable, steps: [after_phrase: original_title_phrases, noted_title]}
      - {from: 246$a, where: {$i: [original*, alkuteos*, t* orig*, t* oryg*]}}
      - {from: 534$t, where: {$p: [transl*, original title*]}}
    steps: [trim_name: abbreviations]
  original_title:
    about: The title of the original, from the first link to it.
    from: [765$s, 765$t, {from: 700$tnp from $t, where: {$i: [translation of*, übersetzung von*, käännös*]}}]
    steps: [trim_name: abbreviations]
  is_coded_translation:
    about: yes if a code or field marks it as a translation, or as holding one.
    text: "yes"
    where: [{041 ind1: "1"}, {041$h: present}, {130$l: present}, {240$l: present}, {"765": present}]
  is_translation:
    about: yes if the record itself shows it to be a translation. Subtitles and summaries do not.
    text: "yes"
    where:
      - {original_language: present}
      - {041 ind1: "1", 041$bj: absent, coded_original: absent}
      - {041$h: [und, mul], 041$bj: absent}
      - {130$l: present}
      - {240$l: present}
      - {"765": present}
      - {original_title: present}
      - {noted_title: present}
      - {stated_translators: present, LDR/06: [a, i, t], coded_original: absent}
      - {700$4: trl, LDR/06: [a, i, t], coded_original: absent}
  title:
    about: The title proper, with the number and name of its part.
    from:
      - {from: 245$aknp, unless: {245$a: "<>"}}
      - {from: 880$aknp, where: {$6: 245*}}
      - 130$anp
      - 240$anp
      - 222$a
      - 246$anp
    punctuation: isbd
    steps: [clean_title, trim_name: abbreviations]
  and_word:
    about: What & stands for in that title.
    from: [language, text: und]
    lookup: and_words.word
  bare_title:
    about: The title without what older records add to it, such as "; a novel" or the original's title.
    from:
      - {from: title, where: {is_translation: present, "100": present}, steps: [replace: [' [(<][^\d()<>]+[)>]$', ""]]}
      - title
    steps: [replace: ['(?i)[,;.:] (?:a novel|roman|romanzo|romaani|novela|novelle)$', ""]]
  title_key:
    about: The same, as titles are compared.
    template: $(bare_title)|$(and_word)
    steps: [ampersand_as_word, title_as_key]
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
          # Further works in the same volume.
          - {245$ah: "* ;"}
          - {245$b: [and *, "& *", und *, et *, y *, e altr*, och *, og *, ja *, en andere*, i dr*]}
      - {from: 245$b, steps: [match: '^[^=]*\d.*']}
    unless: {245$a: "*="}
    steps: [match: '^[^=]*', matching_key]
  stated_uniform:
    about: The uniform title.
    from: [130$adkmnpr, 240$adkmnpr]
    punctuation: isbd
    steps: [trim_name: abbreviations]
  uniform_titles:
    about: How many 240s there are. A record with several holds several works.
    from: 240$a
    take: count
  uniform_title:
    about: The uniform title, unless it is collective, as "Works" and "Poems. Selections" are.
    from: stated_uniform
    where: {uniform_titles: ["0", "1"]}
    unless:
      - 130$kp: &selections [selections*, valikoima*, urval*, auswahl*, extraits*, selección*]
      - 240$kp: *selections
      - 240$a: "*. selections*"
    steps: [drop_listed: generic_titles]
  is_collection:
    about: yes if it is collective.
    text: "yes"
    where: [{stated_uniform: present, uniform_title: absent}, {"243": present}]
  uniform_key:
    about: The uniform title as titles are compared, and without a qualifier for the medium.
    template: $(uniform_title)|$(and_word)
    steps:
      - ampersand_as_word
      - replace: ['(?i)[(:] ?(?:online|print|cd-rom|dvd-rom|microfiche|microfilm)\)', ""]
      - title_as_key
  original_key:
    about: The title of the original, as titles are compared.
    from: original_title
    steps: [title_as_key]
  noted_key:
    about: The same, of the title in a note.
    from: noted_title
    steps: [title_as_key]
  summary:
    about: Marks a summary that bears the title of the full report.
    text: (summary)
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
    text: "yes"
    where: {LDR/07: s}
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
  topic:
    about: The title under which the record's agents are compared with their namesakes.
    from: [uniform_key, original_key, transcribed, stem]
