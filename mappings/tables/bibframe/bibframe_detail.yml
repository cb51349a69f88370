# yaml-language-server: $schema=../../schemas/table.json
about: >-
  One row for each subfield that adds a detail to the node of its field, or to the Work or the Instance.
  codes/bibframe_details.csv says what it becomes.
for: bibframe_record
rows: [
  033$p3, {from: 034$3, where: {$defg: present}}, 037$acfgn35, {from: 072$2, unless: {$2: bisacsh}},
  {from: 210$2, unless: {ind2: blank}}, 245$fgs, 246$i5, 247$x, 254$a, 255$a-g, 260$3, 263$a,
  {from: 264$3, unless: {ind2: "4"}}, 300$bce, {from: 300$3, where: {$abfg: present}}, 310$b, 321$b, 340$b,
  341$a-e23, 351$abc3, 382$3, 490$l3, 500$35, 501$5, 502$bcdgo, 504$b, 505$u, 506$fu235, 508$3, 510$bcux3,
  511$3, 518$dop3, 520$u3, 521$b3, 524$23, 530$du3, 532$3, 533$m35, 534$pxz3, 536$b-h, 538$u35, 540$fu235,
  541$35, 544$3, 545$u, {from: 546$3, where: {$a: present}}, 555$u3, 563$35, 580$5, 581$z3, 583$chkluz235,
  585$35, 586$3, 587$au, 588$5, 740$np, 760-787$bdghjkmnopqruvxyz3]
unless: {tag: ["541", "583"], ind1: "0"}  # These are private.
with_880: "yes"
columns:
  entry:
    about: What is looked up in the list. $2, $3, $5 and $u mean the same in most fields.
    from:
      - {template: 76X$$(code), where: {tag: 76X-78X}}
      - {template: 510$$(code) of an index, where: {tag: "510", ind1: 0-2}, unless: {code: "3"}}
      - {template: $$(code), where: {code: ["2", "3", "5", u]}, unless: {tag: "210"}}
      - template: $(tag)$$(code)
  listed_of:
    about: What the list says that it describes.
    from: entry
    lookup: bibframe_details.of
  name:
    about: What names the node of its field, if it describes that.
    from: field_id
    where: {listed_of: field}
  of:
    about: Otherwise Work, Instance, or the linked one.
    from:
      - {template: Work$(tag)-$(field_id), where: {listed_of: linked Work}}
      - {template: Instance$(tag)-$(field_id), where: {listed_of: linked Instance}}
      - {from: listed_of, unless: {listed_of: field}}
  property:
    about: The property.
    from: entry
    steps: [lookup: bibframe_details.property, expand_prefix]
    quiet: "yes"
  class:
    about: The class of the detail's own node, if it has one.
    from: entry
    steps: [lookup: bibframe_details.class, expand_prefix]
    quiet: "yes"
  text_as:
    about: The property that gives that node the text.
    from: entry
    steps: [lookup: bibframe_details.text_as, expand_prefix]
    quiet: "yes"
  type:
    about: The type of note, if it is one.
    from: entry
    lookup: bibframe_details.type
    quiet: "yes"
  lead_in:
    about: Words that go before the text.
    from: entry
    lookup: bibframe_details.lead_in
    quiet: "yes"
  organization:
    about: The code in a $5, as id.loc.gov spells it.
    from: value
    where: {code: "5"}
    steps: [organization_for_iri]
  address:
    about: The IRI in a $u, or that of the organization.
    from:
      - {from: value, where: {property: "*electronicLocator"}, steps: [web_address]}
      - {template: locvoc:organizations/$(organization), steps: [expand_prefix]}
  text:
    about: The text of any other subfield.
    from:
      - template: $(lead_in) $(value)
      - {from: value, where: {entry: [255$c, 255$d, 255$e]}, steps: [trim_punctuation, unbracket]}
      - {from: value, where: {entry: 300$c}, steps: [trim_plus, trim_punctuation]}
      - {from: value, where: {entry: [300$b, 76X$b, 76X$d, 76X$g, 76X$h, 76X$n, 510$c]}, steps: [trim_plus, trim_isbd]}
      - {from: value, steps: [trim_punctuation]}
    unless: [{code: "5"}, {property: "*electronicLocator"}]
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
