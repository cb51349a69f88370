# yaml-language-server: $schema=../../schemas/table.json
about: One row for each instrument, voice or group in an ensemble. Several remarks give several rows.
for: bibframe_record
rows: [{from: "048", where: {"382": absent, ind2: blank}}, "382"]
groups: each $ab
columns:
  name:
    about: What names the ensemble's node.
    from: field_id
  term:
    about: The IRI for the code of a 048.
    from: $ab/0-1
    where: {tag: "048"}
    steps: [lookup: bibframe_instruments.term, expand_prefix]
  term_label:
    about: That code in words.
    from: $ab/0-1
    where: {tag: "048"}
    lookup: bibframe_instruments.label
    quiet: "yes"
  medium:
    about: The term of a 382.
    from: $ab
    where: {tag: "382"}
    steps: [trim_punctuation]
  source:
    about: The IRI of its thesaurus.
    text: locauth:performanceMediums
    where: {$2: lcmpt, medium: present}
    steps: [expand_prefix]
  count:
    about: How many there are of it.
    from: [{from: $ab/2-3, where: {tag: "048"}}, {from: $ne, take: first}]
    steps: [largest_number]
  soloist:
    about: yes for a soloist.
    text: "yes"
    where: {$b: present}
  performers:
    about: How many perform in all. A field that counts ensembles has many.
    from: [{text: many, where: [{$t: present}, {term: present, $ab: [c*, o*]}]}, {from: $s, take: first}]
  size:
    about: The code of the ensemble's size.
    from: performers
    lookup: bibframe_ensembles.size
  size_label:
    about: That size in words.
    from: performers
    lookup: bibframe_ensembles.label
  doubling:
    about: An instrument that the same performer plays.
    from: $d
    take: each
  alternative:
    about: An instrument that can play instead.
    from: $p
    take: each
  remark:
    about: A note.
    from: $v
    take: each
