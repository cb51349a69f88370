# yaml-language-server: $schema=../../schemas/table.json
about: One row for each work that a heading names by its uniform title. Several parts give several rows.
for: bibframe_heading
rows:
  - {from: 100-111, where: {$t: present, "240": absent}}
  - {from: 600-611, where: {$t: present}}
  - {from: 700-711, where: {$t: present}}
  - "130"
  - "240"
  - "630"
  - "730"
  - 800-811
  - "830"
with_880: "yes"
columns:
  title:
    about: The whole title.
    from:
      - {from: $adfgklmnoprst, where: {tag: [X30, "240"], LDR/18: [c, "n"]}, punctuation: isbd}
      - {from: $adfgklmnoprst, where: {tag: [X30, "240"]}}
      - {from: $tdfgklmnoprs from $t, where: {LDR/18: [c, "n"]}, punctuation: isbd}
      - $tdfgklmnoprs from $t
    steps: [trim_punctuation]
  non_filing:
    about: How many characters do not count in sorting.
    from:
      - {from: ind1, where: {tag: ["130", "630", "730"], ind1: 1-9}}
      - {from: ind2, where: {tag: ["240", "830"], ind2: 1-9}}
  title_key:
    about: The subfields of a 240, as they follow a $t.
    from: whole_field $a-z0-5
    where: {field: "240"}
    steps: [after: $a]
  name_key:
    about: The main entry that goes before them.
    from: 100-111 whole_field
    where: {title_key: present}
  own_key:
    about: The heading as text.
    from: [template: $(name_key)$t$(title_key), whole_field]
  series:
    about: yes for a series.
    text: "yes"
    where: {tag: 8XX}
  arranged:
    about: yes for an arrangement.
    text: "yes"
    where: {$o: present}
  expressed:
    about: yes if the record's Work is an expression of it.
    text: "yes"
    where: {tag: 1XX-2XX}
  relationship:
    about: How it is related to the Work otherwise, unless it is a subject.
    combine: [tag, ind2]
    where: {tag: 7XX-8XX}
    lookup: bibframe_relationships
  relation:
    about: What names the node of that relation.
    from: field_id
    where: {relationship: present}
  wording:
    about: The relationship in the record's own words.
    from: $i
    where: {relationship: relatedwork}
    steps: [trim_punctuation]
  numbering:
    about: The volume in a series.
    from: $v
    take: each
    where: {tag: 8XX}
    steps: [trim_punctuation]
  part_number:
    about: The number of a part.
    from: [{from: $n, where: {tag: [X30, "240"]}}, $n from $t]
    take: each
    steps: [trim_punctuation]
  part_name:
    about: The name of a part.
    from: $p
    take: each
    steps: [trim_punctuation]
