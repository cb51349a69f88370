# yaml-language-server: $schema=../../schemas/table.json
about: One row for each linking entry, related title and index. bibframe_detail and bibframe_identifier have the other subfields.
for: bibframe_record
rows: [{from: "510", where: {ind1: 0-2}}, "740", "758", 760-787]
unless: {tag: "758", address: absent}
with_880: "yes"
columns:
  relationship:
    about: How the other work is related to this one.
    combine: [tag, ind2]
    lookup: bibframe_relationships
  relation:
    about: What names the relation's node. The fields of a merger or split share one.
    from:
      - {from: relationship, where: {relationship: [mergerof, splitinto, mergedtoform]}}
      - field_id
  property:
    about: mergedWith for a partner in a merger, otherwise associatedResource.
    from:
      - {text: mergedWith, where: {tag: "785", ind2: "7"}, unless: {tag: "785", ind2: "7", occurrence: last}}
      - text: associatedResource
  relationship_iri:
    about: The IRI in $4.
    from: $4
    take: first usable
    steps: [web_address]
    quiet: "yes"
  wording:
    about: The relationship in the record's own words.
    from: $i
    unless: {tag: "758", relationship_iri: present}
    steps: [trim_punctuation]
  address:
    about: The IRI in a 758.
    from: [$1, $0]
    take: first usable
    where: {tag: "758"}
    steps: [authority_address: bibframe_authorities]
  work:
    about: How the other Work's IRI ends.
    template: Work$(tag)-$(field_id)
    unless: {tag: "758"}
  instance:
    about: How its Instance's IRI ends.
    template: Instance$(tag)-$(field_id)
    where: {tag: 76X-78X}
  own_title:
    about: The record's title, which another edition or form shares unless the field gives one.
    from: 245$ab
    where: {tag: ["775", "776"]}
  work_title:
    about: The other Work's title.
    from: [{from: $a, where: {tag: ["510", "740"]}}, $s, $t, own_title]
    steps: [trim_punctuation]
  instance_title:
    about: Its Instance's title.
    from: [$t, $s, own_title]
    where: {instance: present}
    steps: [trim_punctuation]
  non_filing:
    about: How many characters of a 740 do not count in sorting.
    from: ind1
    where: {tag: "740", ind1: 0-9}
  qualifier:
    about: What tells the title from others.
    from: $c
    where: {instance: present}
    steps: [trim_punctuation, unbracket]
  main_entry:
    about: The other Work's main entry.
    from: $a
    where: {instance: present}
    steps: [trim_punctuation]
  work_language:
    about: The code of its language.
    from: $e
    take: first
    where: {tag: "775"}
    lookup: languages.code
    by: [code, terminology]
  country:
    about: The code of its country.
    from: $f
    take: first
    where: {tag: "775"}
    lookup: countries.code
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
