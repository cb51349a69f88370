# yaml-language-server: $schema=../../schemas/table.json
about: One row for each title. Several parts give several rows.
for: bibframe_record
rows: ["210", "222", "242", "243", "245", "246", "247"]
with_880: "yes"
columns:
  name:
    about: What names the title's node.
    from: field_id
  of:
    about: Work or Instance.
    combine: [tag, ind2]
    lookup: bibframe_titles.of
  class:
    about: The title's class.
    combine: [tag, ind2]
    steps: [lookup: bibframe_titles.class, expand_prefix]
  type:
    about: The kind of variant, as cov for a cover title.
    combine: [tag, ind2]
    lookup: bibframe_titles.type
  main:
    about: The main title. Archives often have only a form, such as Papers.
    from: [{from: $a, where: {tag: "210"}}, {from: $a, steps: [trim_punctuation]}, {from: $k, steps: [trim_punctuation]}]
    # Some systems put <> for a title that they have only in its original script.
    unless: {$a: "<>"}
  subtitle:
    about: Other title information.
    from: $b
    where: {tag: 24X}
    steps: [trim_punctuation, replace: ['^[=:;] ', ""]]
  qualifier:
    about: What tells the title from others.
    from:
      - {from: $b, where: {tag: ["210", "222"]}}
      - {from: $g, where: {tag: "247"}, steps: [trim_punctuation, unbracket]}
  date:
    about: When a variant was in use.
    from: $f
    where: {tag: ["246", "247"]}
    steps: [trim_punctuation]
  non_filing:
    about: How many characters do not count in sorting.
    from: ind2
    where: {tag: ["222", 242-245], ind2: 1-9}
  assigner_code:
    about: issnkey for an abbreviated key title.
    text: issnkey
    where: {tag: "210", ind2: blank}
  work_title:
    about: The Work's title, which is the 245 with its other title information and parts.
    from: [{from: $abnp, where: {LDR/18: [c, "n"]}, punctuation: isbd}, $abnp, $k]
    where: {tag: "245"}
    unless: {$a: "<>"}
    steps: [trim_punctuation]
  responsibility:
    about: The statement of responsibility.
    from: $c
    where: {tag: "245"}
    steps: [trim_punctuation, close_brackets]
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
  part_number:
    about: The number of a part.
    from: $n
    take: each
    unless: {tag: "243"}
    steps: [trim_punctuation]
  part_name:
    about: The name of a part.
    from: $p
    take: each
    unless: {tag: "243"}
    steps: [trim_punctuation]
