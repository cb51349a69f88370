# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each name, uniform title and subject heading, with the IRIs of what it names.
for: bibframe_record
rows: ["100", "110", "111", "130", "240", "600", "610", "611", "630", "647", "648", "650", "651", "655", "656", "662",
  "700", "710", "711", "720", "730", "752", "800", "810", "811", "830"]
with_880: "yes"
columns:
  name:
    about: What names the field's nodes.
    from: field_id
  kind:
    about: What the heading names, before any subdivision. Agent, Hub, Topic, Place and so on.
    from:
      - {text: Hub, where: {tag: [600-611, 700-711], $t: present}}
      - {from: tag, lookup: bibframe_headings.kind}
  subdivided:
    about: yes for a subject with subdivisions.
    text: "yes"
    where: {tag: 600-655, $vxyz: present}
  authority:
    about: The IRI in $0, or that of its GND or FAST number. With subdivisions, only one that is for the whole heading.
    from:
      - {from: $0, where: {subdivided: absent}}
      - {from: $0, where: {$0 before $vxyz: absent}, unless: {$0: [(DE-588)*, "*d-nb.info*", "*/names/*"]}}
    take: first usable
    steps: [authority_address: bibframe_authorities, lc_term_address]
    quiet: "yes"
  thing:
    about: The IRI in $1.
    from: $1
    take: first usable
    steps: [authority_address: bibframe_authorities]
    quiet: "yes"
  lc_number:
    about: The number in an IRI of LC's name file.
    from: authority
    steps: [after: id.loc.gov/authorities/names/]
  address:
    about: The IRI from outside that stands for the heading, if there is one.
    from:
      - {template: locagent:$(lc_number), where: {kind: [Agent, Place]}, steps: [expand_prefix]}
      - {from: thing, where: [{subdivided: absent, kind: [Agent, Place]}, {kind: Place, $2: fast}]}
      - from: authority
        unless: [{kind: Place, subdivided: absent}, {kind: Place, $2: fast}, {kind: Hub, $0: (DE-588)*}]
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
  fragment:
    about: How the heading's IRI ends, if it is one of the catalogue's own.
    from:
      - {template: Topic$(tag)-$(name), where: {subdivided: "yes"}}
      - template: $(kind)$(tag)-$(name)
  agent_fragment:
    about: The same for the agent in a name with a title or with subdivisions.
    template: Agent$(tag)-$(name)
    where: {tag: [100-111, 600-611, 700-720, 800-811]}
  hub_fragment:
    about: The same for the work in a title with subdivisions, or in a 1XX with $t.
    template: Hub$(tag)-$(name)
    where: [{kind: Hub}, {tag: 100-111, $t: present, "240": absent}]
  iri:
    about: The IRI of the whole heading.
    from: [address, template: $(base)#$(fragment)]
  agent:
    about: The IRI of its agent.
    from: [{from: iri, where: {kind: Agent, subdivided: absent}}, template: $(base)#$(agent_fragment)]
  hub:
    about: The IRI of its work.
    from: [{from: iri, where: {kind: Hub, subdivided: absent}}, template: $(base)#$(hub_fragment)]
