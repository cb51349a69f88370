# yaml-language-server: $schema=../../schemas/table.json
about: One row for each part of a subdivided heading or a hierarchical place.
for: bibframe_heading
rows:
  - {from: 600-611$avxyz, where: &subdivided {$vxyz: present}}
  - from: 630$avxyz
    where: *subdivided
  - from: 647-651$avxyz
    where: *subdivided
  - from: 655$avxyz
    where: *subdivided
  - 656$akvxyz
  - 662$abcdfgh
  - 752$abcdfgh
columns:
  is_name:
    about: yes for the name or title that a heading starts with, which has a node already.
    text: "yes"
    where: {tag: 600-630, code: a}
  class:
    about: The class of any other part.
    from: [{template: $(tag)$a, where: {code: a}}, template: $$(code)]
    where: {is_name: absent}
    steps: [lookup: bibframe_components, expand_prefix]
  text:
    about: Its text.
    from: [{combine: [value, $bcd], where: {code: a, tag: 647-655}}, value]
    where: {is_name: absent}
    steps: [trim_punctuation]
  text_as:
    about: The property that gives it the text.
    from: [{text: rdfs:label, where: {tag: 656-752}}, text: madsrdf:authoritativeLabel]
    steps: [expand_prefix]
  own_authority:
    about: The IRI in a $0 that stands for the main term alone.
    from: $0 before $vxyz
    take: first usable
    where: {code: a, tag: 647-655}
    steps: [authority_address: bibframe_authorities]
    quiet: "yes"
  named:
    about: The IRI of the name or title.
    from: [hub, agent]
    where: {is_name: "yes"}
