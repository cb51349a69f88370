# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each heading that names a person or an organisation.
for: record_stem
rows: ["100", "110", "111", "600", "610", "611", "700", "710", "711", "720", "800", "810", "811"]
# Such a heading names a related work, whose author had no part in this one.
unless: {tag: 7XX, $t: present, ind2: [blank, "0", "1", "3"]}
needs: key
columns:
  kind:
    about: person or organization. A family or a meeting is an organization.
    from:
      - {text: person, where: {tag: X00}, unless: {ind1: "3"}}
      - {text: person, where: {tag: "720"}, unless: {ind1: "2"}}
      - text: organization
  role:
    about: What the agent is to the record's work or copy, or that it wrote the work that the heading names.
    from:
      - {text: main, where: {tag: 1XX}}
      - {text: author of a part, where: {tag: 7XX, $t: present}}
      - {text: author of the named work, where: [{tag: 8XX}, {$t: present}]}
      - {text: subject, where: {tag: 6XX}}
      - text: of one copy
        where:
          - {$4: [fmo, own, dnr, dpt, ins, "*/fmo", "*/own", "*/dnr"]}
          - {$e: [former owner*, owner*, donor*, vorbesitz*, früherer eigentümer*, entinen omistaja*]}
          - {$5: present}
      - text: translator
        where:
          - {$4: [trl, "*/trl"]}
          - $e: [transl*, tr, trans, joint tr*, "* and tr*", "*käänt*", suom*, övers*, (över*, overs*,
              übers*, trad*, vertaler*, tł*, překl*, prev*, ford*, пер*]
      - {text: other contributor, where: [{$e: present}, {$4: present}]}
      - text: contributor
  names:
    about: How many $a it has. There should be one.
    from: $a
    take: count
  own_name:
    about: The name in the field itself, without a relator term. A person's name has no dates.
    from:
      - {from: $a, take: first, where: {tag: [X00, "720"]}, unless: {tag: X00, names: ["0", "1"]}, steps: [drop_dates]}
      - {from: $abc, where: {tag: X00}, steps: [drop_dates, replace: [' :\w+\W*$', ""]]}
      - {from: $abcdgn before $t, where: {tag: X10}}
      - {from: $acdegnq before $t, where: {tag: X11}}
    punctuation: isbd
    steps: [heading_name]
  other_name:
    about: The name in its 880.
    from:
      - {from: 880$abc before $t, where: {tag: [X00, "720"]}, steps: [drop_dates]}
      - {from: 880$abcdegnq before $t, where: {tag: X11}}
      - 880$abcdgn before $t
    punctuation: [{$bdn: "."}, isbd]
    steps: [heading_name]
  own_name_key:
    about: The name in the field itself, as names are compared.
    from: own_name
    steps: [matching_key]
  name:
    about: That name, or else the one in the 880.
    from: [{from: own_name, where: {own_name_key: present}}, other_name]
  key:
    about: The name, as names are compared.
    from: [own_name_key, {from: other_name, steps: [matching_key]}]
  own_key:
    about: The same, unless it is a government printer or the like.
    from: key
    steps: [drop_listed: distributors]
  surname:
    about: The name up to its first comma.
    from: name
    steps: [before: ","]
  fuller:
    about: The fuller form of a person's name, as names are compared.
    from: $q
    where: {kind: person}
    steps: [drop_dates, matching_key]
  birth:
    about: The year of birth. It reaches the graph only with a year of death.
    from: $d before $t
    take: first
    where: {kind: person}
    steps: [birth_year]
  death:
    about: The year of death.
    from: $d before $t
    take: first
    where: {kind: person}
    steps: [death_year]
  years:
    about: What tells a person from namesakes, which is the year of birth or else any other date.
    where: {kind: person}
    from:
      - birth
      - template: d. $(death)
      - {from: $d before $t, steps: [matching_key]}
      - {from: $acq, steps: [match: '(?<!\d)(?:1\d|20)\d\d(?!\d)']}
  address:
    about: The authority IRI. That of a heading with a title or a subdivision is not the agent's.
    where: {$tvxyz: absent}
    from:
      - {from: $0, steps: [drop_fast_number, heading_iri]}
      - {from: $1, steps: [heading_iri]}
      - {from: $0, steps: [heading_iri]}
    take: first usable
