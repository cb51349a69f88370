# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each translation, with what tells it from other translations of its original.
for: own_work
rows: record
where: {is_translation: present}
columns:
  language_key:
    about: Its language, as it is coded or named.
    from:
      - {from: 008/35-37, unless: {008/35-37: [und, mul]}}
      - {from: 041$a, take: first}
      - 130$l
      - 240$l
    steps: [matching_key]
  statement:
    about: What the statement of responsibility says after a word such as "translated".
    from: 245$c
    steps:
      - match: '(?i)\b(?:transl|suom(?:\.|en[tn])|kään[tn.]|övers|übers|trad[u.]|perev|fordít|vertaa?l)[^;]*'
      - matching_key
      - replace: ['^\w+(?: by)?', ""]
  words:
    about: The same, with a space at each end.
    template: "- $(statement) -"
  translators:
    about: Its translators, as they are compared. Empty if the record names none.
    take: all
    join: ", "
    order: short_key
    from:
      - from: agent_heading.short_key
        where:
          - {agent_heading.role: translator}
          - {words: {contains: agent_heading.surname_words}}
      - statement
      - from: agent_heading.short_key
        where: {agent_heading.role: contributor, agent_heading.kind: person}
  original_title:
    about: The title of the original, from the link to it.
    from: [765$s, 765$t]
    take: all
    steps: [trim_name: abbreviations]
  original_key:
    about: The same, as titles are compared.
    from: original_title
    steps: [title_as_key]
  original_issn:
    about: The ISSN of that original.
    from: 765$x
    where: {occurrence: first}
    steps: [issn]
