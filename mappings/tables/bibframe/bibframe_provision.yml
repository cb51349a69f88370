# yaml-language-server: $schema=../../schemas/table.json
about: One row for each statement of publication, production, distribution or manufacture. Several places, agents and dates give several rows.
for: bibframe_record
rows: ["260", "261", "262", {from: "264", unless: {ind2: "4"}}]
groups: $aefg
with_880: "yes"
columns:
  name:
    about: What names the activity's node.
    from:
      - {from: field_id, where: [{subfield_position: "1"}, {tag: "261"}]}
      - combine: [field_id, subfield_position]
  kind:
    about: Publication, Production, Distribution or Manufacture.
    from:
      - {text: Production, where: [{tag: "261"}, {tag: "264", ind2: "0"}]}
      - {text: Distribution, where: {tag: "264", ind2: "2"}}
      - {text: Manufacture, where: [{tag: "260", $efg: present, $abc: absent}, {tag: "264", ind2: "3"}]}
      - text: Publication
  sequence:
    about: 2 or 3 for a later statement.
    from: ind1
  places:
    about: All places.
    from: $ae
    join: "; "
    steps: [imprint_part]
  agents:
    about: All agents.
    from: $bf
    join: ": "
    steps: [imprint_part]
  dates:
    about: All dates.
    from: $cg
    join: ", "
    steps: [imprint_part]
  places_and_agents:
    about: The start of the statement.
    combine: [places, agents]
    join: ": "
  statement:
    about: The whole statement. A 261 has none.
    combine: [places_and_agents, dates]
    join: ", "
    unless: {tag: "261"}
  statement_property:
    about: publicationStatement and so on.
    template: $(kind)Statement
    steps: [lowercase, swap: [statement, Statement]]
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
  place:
    about: A place.
    from: [{from: $f, where: {tag: "261"}}, {from: $ae, unless: {tag: "261"}}]
    take: each
    steps: [imprint_part]
  agent:
    about: A publisher, printer or the like.
    from: [{from: $abe, where: {tag: "261"}}, {from: $bf, unless: {tag: "261"}}]
    take: each
    steps: [imprint_part]
  date:
    about: A date, as the field has it.
    from: [{from: $d, where: {tag: "261"}}, $cg]
    take: each
    steps: [imprint_part]
  status:
    about: current or earliest, where the statement has changed over time.
    from:
      - {text: current, where: {ind1: "3"}, unless: {008/06: d}}
      - {text: earliest, where: {ind1: blank, this.sequence: ["2", "3"], same: kind}}
