# yaml-language-server: $schema=../../schemas/table.json
about: One row for each number that identifies the Work, the Instance or a linked Instance. Several qualifiers give several rows.
for: bibframe_record
rows: [
  010$az, 015$az, 016$az, 017$az, 020$az, 022$almyz, {from: 023$ayz, where: {ind1: "0"}}, 024$az,
  025$a, "026", 027$az, 028$a, 030$az, 032$a, 035$az, 036$a, 074$az, 088$az, 260$d,
  383$bc, {from: 383$a, where: {$b: absent}}, 760-787$w]
needs: number
columns:
  agency:
    about: The code in brackets before a control number.
    from: value
    where: {tag: ["035", 76X-78X]}
    steps: [bracketed_prefix]
  entry:
    about: What is looked up in codes/bibframe_identifiers.csv.
    from:
      - {combine: [tag, ind1, $2], take: first, where: {tag: ["024", "028"]}}
      - {combine: [tag, agency], where: {tag: "035"}}
      - {template: 76X$w $(agency), where: {tag: 76X-78X}}
      - {text: 76X$w, where: {tag: 76X-78X}}
      - template: $(tag)$$(code)
      - tag
  class:
    about: The identifier's class.
    from: entry
    steps: [lookup: bibframe_identifiers.class, expand_prefix]
  of:
    about: Work, Instance, or the linked Instance.
    from:
      - {template: Instance$(tag)-$(field_id), where: {tag: 76X-78X}}
      - {from: entry, lookup: bibframe_identifiers.of}
  number:
    about: The number, without the code before it or the words in brackets after it.
    from:
      - {from: value, where: {tag: ["035", 76X-78X]}, steps: [drop_bracketed_prefix]}
      - {from: value, where: {tag: ["015", "020", "024", "027"]}, unless: {ind1: ["4", "7"]}, steps: [before: (, trim_punctuation]}
      - {from: $abcde, where: {tag: "026"}}
      - {combine: [value, $a], join: ", ", where: {tag: "383", code: b}, steps: [trim_punctuation]}
      - {from: value, where: {tag: ["022", "260", "383"]}, steps: [trim_punctuation]}
      - {from: value, unless: {tag: ["035", 76X-78X]}}
  status:
    about: cancinv for a cancelled or invalid number, or incorrect.
    from:
      - {text: cancinv, where: {code: [m, z]}}
      - {text: incorrect, where: {code: "y"}}
  organization:
    about: The assigner's code, as id.loc.gov spells it.
    from: agency
    where: [{tag: "035"}, {agency: DLC}]
    unless: {agency: OCoLC}
    steps: [organization_for_iri]
  assigner:
    about: The assigner's IRI.
    from:
      - {template: "https://ld.zdb-services.de/resource/organisations/$(agency)", where: {agency: DE-*, organization: present}}
      - template: locvoc:organizations/$(organization)
      - {text: locvoc:organizations/dgpo, where: {tag: "074"}}
    steps: [expand_prefix]
  assigner_code:
    about: The code of an assigner that has no IRI.
    from:
      - {from: $2, take: first, where: {tag: ["022", "023"]}}
      - {from: agency, where: {assigner: absent}, unless: {tag: "035", agency: OCoLC}}
  assigner_name:
    about: The name of the assigner.
    from: $b
    where: {tag: ["017", "028", "032", "036"]}
    steps: [trim_punctuation]
  scheme:
    about: The code in $2, fit for an IRI.
    from: $2
    take: first
    where: {tag: ["015", "016", "026"]}
    steps: [code_for_iri]
  source:
    about: The IRI of the scheme or agency.
    from:
      - {template: locvoc:nationalbibschemes/$(scheme), where: {tag: "015"}}
      - {template: locvoc:fingerprintschemes/$(scheme), where: {tag: "026"}}
      - template: locvoc:organizations/$(scheme)
      - {text: locauth:names/no2004037399, where: {tag: "016", ind1: blank}}
    steps: [expand_prefix]
  source_code:
    about: The code of a scheme that has no IRI and no class of its own.
    from:
      - {from: $2, take: first, where: {tag: "024", class: "*/Identifier"}}
      - {from: $d, where: {tag: "383", code: c}}
  date:
    about: When a copyright was registered.
    from: $d
    take: first
    where: {tag: "017"}
    steps: [date]
  terms:
    about: The price, or other terms.
    from: $c
    where: {tag: ["020", "024"]}
    steps: [trim_punctuation]
  bracketed:
    about: A qualifier in brackets after the number.
    from: value
    where: {tag: ["015", "020", "024", "027"]}
    unless: {ind1: ["4", "7"]}
    steps: [after: (, before: ), trim_punctuation]
  qualifier:
    about: A qualifier in a subfield of its own.
    from: $q
    take: each
    where: {tag: 01X-02X}
    steps: [trim_punctuation, unbracket, trim_punctuation]
