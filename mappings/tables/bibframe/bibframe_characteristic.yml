# yaml-language-server: $schema=../../schemas/table.json
about: >-
  One row for each subfield that names a characteristic of the Work or the Instance, or an uncontrolled subject.
  codes/bibframe_characteristics.csv says what it becomes.
for: bibframe_record
rows: [
  {from: 007/06-08, where: {007/00: h}}, {from: 034$a, where: {$bc: absent}}, 034$bc, {from: 041$a, where: {ind2: "7"}},
  043$bc, {from: 047$a, where: {ind2: "7"}}, 257$a, 334$a, 340$ac-gi-q, 344$a-j, 345$a-d, 346$ab, 347$a-f, 348$ac,
  352$abq, 353$a, 370$cg, 377$l, 380$a, 384$a, 385$a, 386$a, 546$b, 653$a, 753$abc]
with_880: "yes"
needs: text
columns:
  entry:
    about: What is looked up in the list.
    from:
      - {text: 007h, where: {tag: "007"}}
      - {template: 653$a $(ind2), where: {tag: "653"}}
      - template: $(tag)$$(code)
  of:
    about: Work or Instance.
    from: entry
    lookup: bibframe_characteristics.of
  property:
    about: The property.
    from: entry
    steps: [lookup: bibframe_characteristics.property, expand_prefix]
    quiet: "yes"
  class:
    about: The characteristic's class.
    from: entry
    steps: [lookup: bibframe_characteristics.class, expand_prefix]
    quiet: "yes"
  text_as:
    about: The property that gives it the text.
    from: entry
    steps: [lookup: bibframe_characteristics.text_as, expand_prefix]
    quiet: "yes"
  label:
    about: What a scale's number measures.
    from: entry
    lookup: bibframe_characteristics.label
    quiet: "yes"
  text:
    about: The text.
    from:
      - {from: value, where: {tag: "007"}, steps: [match: '^[0-9][0-9-]*$']}
      - {text: linear scale, where: {entry: 034$a, value: a}}
      - {text: angular scale, where: {entry: 034$a, value: b}}
      - {from: value, unless: {entry: [007h, 034$a]}, steps: [trim_punctuation]}
  term:
    about: The IRI for the text, from codes/bibframe_terms.csv or the $0 after it.
    from:
      - {template: $(entry) $(text), steps: [lookup: bibframe_terms, expand_prefix], quiet: "yes"}
      - {from: $0, take: nearest below, steps: [authority_address: bibframe_authorities], quiet: "yes", unless: {tag: ["007", "380"]}}
  local:
    about: yes if there is no such IRI, so that it needs a node of its own.
    text: "yes"
    where: {term: absent}
  sources:
    about: The list at id.loc.gov that has the scheme in $2, if any.
    from: entry
    lookup: bibframe_characteristics.sources
    quiet: "yes"
  scheme:
    about: The code in $2, fit for an IRI.
    from: $2
    take: first
    where: {term: absent}
    steps: [code_for_iri]
  source:
    about: The scheme's IRI.
    template: locvoc:$(sources)/$(scheme)
    steps: [expand_prefix]
  source_code:
    about: The code of a scheme that has no IRI.
    from: [{text: ISO 3166, where: {entry: 043$c}}, {from: $2, take: first}]
    where: {term: absent, source: absent}
  materials:
    about: The part that it applies to.
    from: $3
    where: {term: absent}
    steps: [trim_punctuation]
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
