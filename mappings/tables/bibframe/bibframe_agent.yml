# yaml-language-server: $schema=../../schemas/table.json
about: One row for each name in a heading. Several roles give several rows.
for: bibframe_heading
rows: ["100", "110", "111", "600", "610", "611", "700", "710", "711", "720", "800", "810", "811"]
with_880: "yes"
columns:
  class:
    about: Person, Family, Jurisdiction, Organization or Meeting.
    from:
      - {text: Family, where: {tag: X00, ind1: "3"}}
      - {text: Person, where: [{tag: X00}, {tag: "720", ind1: "1"}]}
      - {text: Jurisdiction, where: {tag: X10, ind1: "1"}}
      - {text: Organization, where: {tag: X10}}
      - {text: Meeting, where: {tag: X11}}
  label:
    about: The name. Leader/18 tells if the record omits punctuation.
    from:
      - {from: $acdegnq before $t, where: {tag: X11, LDR/18: [c, "n"]}, punctuation: isbd}
      - {from: $acdegnq before $t, where: {tag: X11}}
      - {from: $abcdgjknq before $t, where: {LDR/18: [c, "n"]}, punctuation: isbd}
      - $abcdgjknq before $t
    steps: [trim_punctuation]
  own_key:
    about: The field as text, without any subdivisions.
    from:
      - {from: whole_field $a-z0-9 before $vxyz, where: {tag: 6XX}}
      - {from: whole_field, unless: {tag: "720"}}
  described_by:
    about: The IRI of the name's authority record. That of a name with a title is the work's.
    from: $0
    take: first usable
    where: {$t: absent}
    unless: [{$0: (DE-588)*}, {tag: 8XX}, {tag: 6XX, $vxyz: present}]
    steps: [authority_address: bibframe_authorities]
    quiet: "yes"
  scheme:
    about: The code of the name file, fit for an IRI.
    from: $2
    take: first
    unless: {tag: 6XX}
    steps: [code_for_iri]
  contributes:
    about: Work, if the agent has a part in the Work itself.
    text: Work
    where: [{tag: 1XX}, {tag: 7XX, $t: absent}]
  primary:
    about: yes for a main entry.
    text: "yes"
    where: {tag: 1XX}
  organization:
    about: The library in $5, as id.loc.gov spells it.
    from: $5
    take: first
    where: {contributes: Work}
    steps: [organization_for_iri]
  role_term:
    about: A role in words, if the field has no code for any.
    from: [{from: $j, where: {tag: X11}}, {from: $e, unless: {tag: X11}}]
    take: each
    where: {contributes: Work, $4: absent}
    steps: [trim_punctuation]
  role_code:
    about: A relator code. Without any role, the main entry of a book is its author, and others are contributors.
    from:
      - {from: $4, take: each, where: {contributes: Work}, steps: [match: '^[A-Za-z]{3}\b(?!:)', lookup: relators.code]}
      - {text: aut, where: {tag: 1XX, LDR/06: a, LDR/07: m, role_term: absent, $4: absent}}
      - {text: ctb, where: [{role_term: absent, $4: absent}, {contributes: absent}]}
  role:
    about: The IRI of a role, if a $4 gives one.
    from: $4
    where: {contributes: Work}
    steps: [match: '^https?://\S+']
  work:
    about: The IRI of the Hub that the agent has a part in. For a main entry, that of the 240.
    from:
      - {from: bibframe_heading.hub, where: {primary: "yes", bibframe_heading.field: "240"}}
      - {from: hub, unless: {primary: "yes"}}
