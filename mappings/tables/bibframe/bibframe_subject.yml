# yaml-language-server: $schema=../../schemas/table.json
about: One row for each subject, genre and hierarchical place.
for: bibframe_heading
rows: ["600", "610", "611", "630", "647", "648", "650", "651", "655", "656", "662", "752"]
with_880: "yes"
columns:
  has_parts:
    about: yes if there are subdivisions.
    text: "yes"
    where: {tag: 600-655, $vxyz: present}
  property:
    about: What leads from the Work to the heading.
    from: [{text: bf:subject, where: {has_parts: "yes"}}, {from: tag, lookup: bibframe_headings.property}]
    steps: [expand_prefix]
  class:
    about: Its class. Agents and Hubs have theirs from their own tables.
    from:
      - {text: bf:Topic, where: {has_parts: "yes"}, unless: {tag: "651", $2: fast}}
      - {from: tag, lookup: bibframe_headings.class}
    steps: [expand_prefix]
  mads_class:
    about: Its class in MADS.
    from:
      - {text: madsrdf:ComplexSubject, where: {has_parts: "yes"}}
      - {from: tag, lookup: bibframe_headings.mads_class}
    steps: [expand_prefix]
  main_term:
    about: What stands before the subdivisions.
    from:
      - {from: $abcdfgjklmnopqrst, where: {tag: ["600", "610", "630"], LDR/18: [c, "n"]}, punctuation: isbd}
      - {from: $abcdfgjklmnopqrst, where: {tag: ["600", "610", "630"]}}
      - {from: $acdefgklnpqst, where: {tag: "611", LDR/18: [c, "n"]}, punctuation: isbd}
      - {from: $acdefgklnpqst, where: {tag: "611"}}
      - {from: $abcdfgh, join: "--", where: {tag: ["662", "752"]}}
      - $abcd
    steps: [trim_punctuation]
  subdivisions:
    about: The subdivisions.
    from: $vxyz
    join: "--"
    steps: [trim_punctuation]
  heading:
    about: The whole heading.
    from: [template: $(main_term)--$(subdivisions), main_term]
  label:
    about: The heading, unless it starts with a name or title.
    from: heading
    unless: {tag: 600-630}
  authoritative_label:
    about: The heading, unless it is a name alone or a place in a hierarchy.
    from: heading
    unless: [{tag: 600-611, $tvxyz: absent}, {tag: 656-752}]
  title_class:
    about: The MADS class of the work in it.
    from:
      - {text: Title, where: {tag: "630"}}
      - {text: NameTitle, where: {tag: 600-611, $t: present}}
  scheme:
    about: The code in $2, fit for an IRI.
    from: $2
    take: first
    steps: [code_for_iri]
  source:
    about: The IRI of the thesaurus.
    from:
      - {from: ind2, lookup: bibframe_thesauri.source}
      - {template: locvoc:genreFormSchemes/$(scheme), where: {tag: "655"}}
      - template: locvoc:subjectSchemes/$(scheme)
    steps: [expand_prefix]
  source_code:
    about: The code of a thesaurus that has no IRI.
    from: $2
    take: first
    where: {source: absent}
  mads_scheme:
    about: The IRI of LC's own thesaurus, if the heading is from there.
    from: ind2
    steps: [lookup: bibframe_thesauri.mads_scheme, expand_prefix]
