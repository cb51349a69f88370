# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each linking field of a serial, with or without an ISSN.
for: serial
rows: ["510", "760", "762", "765", "767", "770", "772", "775", "776", "777", "780", "785", "787"]
needs: relation
columns:
  phrase:
    about: The relationship in the cataloguer's words.
    from: $i
    take: all
    steps: [trim_isbd]
  kind:
    about: What the other serial is to this one.
    from:
      - {from: phrase, where: {tag: ["780", "785"]}, lookup: pressoo_substitutions}
      # Converted records have the second indicator 0 throughout, and tell the event in $i.
      - from: phrase
        where: [{tag: ["780", "785"], ind2: "0"}, {tag: "785", ind2: "7"}]
        lookup: pressoo_phrases
      # The 785s of a merger name the partners first and the result last.
      - {text: merged to form, where: {tag: "785", ind2: "7", occurrence: last}}
      - {text: other language, where: [{tag: "775", $e: present}, {tag: "775", $i: "*language*"}]}
      - {text: cited in, where: {tag: "510", ind1: ["3", "4"]}}
      - {combine: [tag, ind2], lookup: link_types}
  relation:
    about: The event or association between the two.
    from: kind
    lookup: pressoo_links.relation
  other_is:
    about: The other serial's part in that relation.
    from: kind
    lookup: pressoo_links.other_is
  this_is:
    about: This serial's part in it.
    from: kind
    lookup: pressoo_links.this_is
  type:
    about: The relation's code in pressoo_types.csv.
    from: kind
    lookup: pressoo_links.type
  in_part:
    about: yes if only a part of the earlier serial was superseded or absorbed.
    from:
      - text: "yes"
        where: [{tag: "780", ind2: ["3", "6"]}, {tag: "785", ind2: ["3", "5"]}, {phrase: "*teils aufgeg*"}]
  title:
    about: The other serial's title, after the body that it is entered under, with its qualifier and edition.
    from:
      - {from: $abct, where: {$t: present}}
      - {from: $abcs, unless: {tag: "510"}, where: [{$a: present}, {$s: present}]}
      - {from: $a, where: {tag: "510"}}
    punctuation: isbd
  words:
    about: The title without capitals and punctuation.
    from: title
    steps: [slug]
  isbn:
    about: The ISBN of a supplement or parent that is a monograph.
    from: $z
    take: first
    where: {tag: ["770", "772"], $x: absent}
    steps: [isbn_spelling, match: '^\d{13}$|^\d{9}[\dX]$']
