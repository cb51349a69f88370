# yaml-language-server: $schema=../../schemas/table.json
about: One row for each series and subseries that the resource states.
for: bibframe_record
rows: ["440", "490"]
groups: each $a
with_880: "yes"
columns:
  relationship:
    about: Always series.
    text: series
  relation:
    about: What names the relation's node.
    from: [{from: field_id, where: {subfield_position: "1"}}, combine: [field_id, subfield_position]]
  title:
    about: The title of the series.
    from: $a
    steps: [trim_punctuation]
  traced:
    about: yes if an 8XX has the series in its controlled form.
    text: "yes"
    where: {tag: "490", ind1: "1"}
  issn:
    about: Its ISSN.
    from: $x
    take: first
    steps: [trim_punctuation]
  part_number:
    about: The number of a part.
    from: $n
    steps: [trim_punctuation]
  part_name:
    about: The name of a part.
    from: $p
    steps: [trim_punctuation]
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
  numbering:
    about: The volume.
    from: $v
    take: each
    steps: [trim_punctuation]
