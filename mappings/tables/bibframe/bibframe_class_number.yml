# yaml-language-server: $schema=../../schemas/table.json
about: One row for each class number. The numbers of an 082 share a node.
for: bibframe_record
rows: [050$a, 051$a, 055$a, 060$a, 070$a, 080$a, "082", 084$a, 086$az]
columns:
  of:
    about: Work, or for an 051 the Item that it describes.
    from: [{template: Item051-$(field_id), where: {tag: "051"}}, text: Work]
  address:
    about: The IRI of the class, from $0 or $1.
    from: $01
    take: first usable
    steps: [web_address]
    quiet: "yes"
  local:
    about: yes if there is none, so that the number needs a node of its own.
    text: "yes"
    where: {address: absent}
  class:
    about: The class of the number's scheme.
    from:
      - {text: ClassificationLcc, where: {tag: 05X}}
      - {text: ClassificationNlm, where: {tag: "060"}}
      - {text: ClassificationNal, where: {tag: "070"}}
      - {text: ClassificationUdc, where: {tag: "080"}}
      - {text: ClassificationDdc, where: {tag: "082"}}
      - text: Classification
  item_number:
    about: The item number.
    from: $b
    take: nearest below
  document_number:
    about: A government document number.
    from: value
    where: {tag: "086"}
  edition:
    about: full or abridged.
    from:
      - {text: full, where: {tag: ["080", "082"], ind1: "0"}}
      - {text: abridged, where: {tag: ["080", "082"], ind1: "1"}}
  assigner:
    about: The IRI of the library that assigned the number.
    from:
      - {text: locvoc:organizations/dlc, where: [{tag: ["050", "082"], ind2: "0"}, {tag: "050", ind1: "0", ind2: blank}, {tag: "051"}, {tag: "082", ind2: blank, 040$a: DLC}]}
      - {text: locauth:names/no2004037399, where: {tag: "055", ind2: 0-2}}
      - {text: locvoc:organizations/dnlm, where: {tag: "060", ind2: "0"}}
      - {text: locvoc:organizations/dnal, where: {tag: "070", ind1: 0-1}}
    steps: [expand_prefix]
  assigner_name:
    about: The assigner that $q names.
    from: $q
  status:
    about: Whether that library uses the number itself, or cancinv for a cancelled one.
    from:
      - {text: cancinv, where: {code: z}}
      - {text: uba, where: {tag: 050-070, ind1: "0", assigner: present}}
      - {text: nuba, where: {tag: 050-070, ind1: "1", assigner: present}}
  source:
    about: The IRI of a scheme for government documents.
    from:
      - {text: locvoc:classSchemes/sudocs, where: {tag: "086", ind1: "0"}}
      - {text: locvoc:classSchemes/cacodoc, where: {tag: "086", ind1: "1"}}
    steps: [expand_prefix]
  source_code:
    about: The scheme, or its edition.
    from: $2
    take: first
    where: {source: absent}
  remark:
    about: What an 051 says of the copy.
    from: $c
    where: {tag: "051"}
  number:
    about: The class number.
    from: $a
    take: each
    unless: {tag: "086"}
  auxiliary:
    about: A common auxiliary of the UDC.
    from: $x
    take: each
    where: {tag: "080"}
