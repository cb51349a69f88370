# yaml-language-server: $schema=../../schemas/table.json
about: >-
  One row for each note, and each other field that becomes one node, such as an extent or a frequency.
  codes/bibframe_notes.csv says what it becomes. bibframe_detail has the subfields that are not in its text.
for: bibframe_record
rows: [
  {from: 008CR/22, where: {value: [a, b, c, d, e, f, o, q, s]}}, "033", {from: "034", where: {$defg: present}},
  "037", {from: "048", where: {"382": absent, ind2: blank}}, "072", {from: "255", where: {$b-g: present}}, "256", "265",
  {from: "300", where: {$abfg: present}}, "310", "321", "341", "351", {from: "362", unless: {ind1: "0"}}, "382",
  500-502, 504-508, {from: "510", unless: {ind1: 0-2}}, "511", "513", "515", "516", "518", 520-522, "524", "525",
  "530", 532-534, "536", "538", "540", "541", 544-545, {from: "546", where: {$a: present}}, "547", "550", "555", "556",
  "563", "580", "581", "583", 585-588]
unless: {tag: ["541", "583"], ind1: "0"}  # These are private.
with_880: "yes"
columns:
  name:
    about: What names the node.
    from: field_id
  entry:
    about: What is looked up in the list.
    combine: [tag, ind1]
  of:
    about: Work, Instance or Item.
    from: entry
    lookup: bibframe_notes.of
  property:
    about: What leads to the node.
    from: entry
    steps: [lookup: bibframe_notes.property, expand_prefix]
  class:
    about: The node's class.
    from: entry
    steps: [lookup: bibframe_notes.class, expand_prefix]
  type:
    about: The type of note, as biblio.
    from: entry
    lookup: bibframe_notes.type
  status:
    about: current, former, or whether contents are incomplete.
    from: entry
    lookup: bibframe_notes.status
  remark:
    about: What an indicator says, in words.
    from:
      - {text: capture, where: {tag: "033", ind2: "0"}}
      - {text: broadcast, where: {tag: "033", ind2: "1"}}
      - {text: finding, where: {tag: "033", ind2: "2"}}
      - {from: entry, lookup: bibframe_notes.remark}
  lead_in:
    about: Words that an indicator puts before the text.
    from: entry
    lookup: bibframe_notes.lead_in
  words:
    about: The subfields that make the text.
    from:
      - {from: value, where: {entry: 008CR}, lookup: original_forms}
      - {from: $b, where: {tag: ["037", "587"]}, steps: [trim_isbd]}
      - {from: $afg, where: {tag: "300"}, steps: [trim_isbd, trim_plus]}
      - {from: $a, where: {tag: ["256", "310", "321"]}, steps: [trim_punctuation]}
      - {from: $agrt, where: {tag: "505"}}
      - {from: $abcdeq, where: {tag: ["506", "540"]}}
      - {from: $abc, where: {tag: ["507", "513", "520", "530", "545"]}}
      - {from: $abcdefn, where: {tag: ["533", "544", "555"]}}
      - {from: $abcefkmnt, where: {tag: "534"}}
      - {from: $abcdefhno, where: {tag: "541"}}
      - {from: $a, unless: {tag: [033-072, "255", "341", "351", "382", "587"]}, steps: [trim_isbd]}
  text:
    about: The text.
    from: [template: $(lead_in) $(words), words]
  coordinates:
    about: The coordinates of a 034.
    from: $defg
    where: {tag: "034"}
  category:
    about: The code of a 072.
    from: [{from: $ax, join: "", where: {$x: present}}, {from: $a, take: each}]
    where: {tag: "072"}
  source:
    about: The IRI of its scheme, if it has one.
    from:
      - {text: locvoc:classSchemes/agricola, where: {tag: "072", ind2: "0"}}
      - {text: locvoc:classSchemes/bisacsh, where: {tag: "072", $2: bisacsh}}
    steps: [expand_prefix]
  valid:
    about: When a restriction ends.
    from: $g
    take: first
    where: {tag: ["506", "540"]}
    steps: [edtf]
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
  date:
    about: When something was recorded, broadcast or found.
    from:
      - {from: $a, join: /, where: {tag: "033", ind1: "2"}}
      - {from: $a, take: each, where: {tag: "033"}}
    steps: [edtf]
