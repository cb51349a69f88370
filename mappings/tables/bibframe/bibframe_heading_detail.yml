# yaml-language-server: $schema=../../schemas/table.json
about: >-
  One row for each subfield that adds a detail to a heading, such as an authority number or a work's key.
  codes/bibframe_heading_details.csv says what it becomes.
for: bibframe_heading
rows: [
  100-111$0, 130$dflmrs0, 240$dflmrs0, 600-611$flmrs03, 610$d after $t, 630$dflmrs03, 647-651$03, 650$g, 655-656$035,
  662$0, 700-711$flmrsx03, 710$d after $t, 730$dflmrsx035, 752$0, 800-811$flmrswx03, 830$dflmrswx03]
unless: {code: "0", value: ["*http*", (OCoLC)fst*]}
columns:
  property:
    about: The property.
    from: code
    steps: [lookup: bibframe_heading_details.property, expand_prefix]
  class:
    about: The class of the detail's own node, if it has one.
    from: code
    steps: [lookup: bibframe_heading_details.class, expand_prefix]
  text_as:
    about: The property that gives that node the text.
    from: code
    steps: [lookup: bibframe_heading_details.text_as, expand_prefix]
  text:
    about: The text.
    from:
      - {from: value, where: {code: ["0", w]}, steps: [drop_bracketed_prefix]}
      - {from: value, unless: {code: "5"}, steps: [trim_punctuation, unbracket]}
  organization:
    about: The library in $5, as id.loc.gov spells it.
    from: value
    where: {code: "5"}
    steps: [organization_for_iri]
  source_code:
    about: The code in brackets before an authority number.
    from: value
    where: {code: "0"}
    steps: [bracketed_prefix]
  assigner_code:
    about: The code in brackets before a record's number.
    from: value
    where: {code: w}
    steps: [bracketed_prefix]
  of_title:
    about: yes if it is a part of a title.
    text: "yes"
    where: {code: [d, f, l, m, r, s]}
  owner:
    about: The IRI of what it describes. What holds for this record alone is not said of an IRI from outside.
    from:
      - {from: hub, where: {of_title: "yes"}}
      - {from: iri, where: {of_title: absent}, unless: {code: ["3", "5"], address: present}}
