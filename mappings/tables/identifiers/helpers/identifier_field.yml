# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each identifier in the fields from 010 to 088.
for: record_stem
rows: [010$az, 015$az, 016$az, 017$az, 020$az, 022$almyz, 023$ayz, 024$az, 025$a, "026", 027$az,
  028$a, 030$az, 032$a, 035$az, 036$a, 037$a, 088$az]
needs: [scheme, number]
columns:
  bare_oclc:
    about: An OCLC number in a 035 that only its ocm or ocn shows to be one.
    from: value
    where: {tag: "035"}
    steps: [match: '^(?:OCLC )?(oc[mn]\d{8,9})(?: from \w+)?$']
  place:
    about: The tag, with whatever else tells the scheme.
    from:
      - {text: 022 linking, where: {tag: "022", code: [l, m]}}
      - {text: 035 OCLC, where: [{tag: "035", value: "(OCoLC)*"}, {bare_oclc: present}]}
      - {text: 016 OCLC, where: {tag: "016", $2: [OCoLC, (OCoLC)]}}
      - {text: 024 doi, where: {tag: "024", ind1: "8", value: ["doi:*", "*://doi.org/*", "*://dx.doi.org/*"]}}
      - {combine: [tag, $2], where: {tag: "024", ind1: "7"}}
      - {combine: [tag, ind1], where: {tag: ["023", "024", "028"]}}
      - tag
  scheme:
    about: The kind of identifier, by codes/identifier_schemes.csv.
    from: place
    lookup: identifier_schemes.scheme
  number:
    about: The identifier, without a qualifier, a label or the prefix of its assigner.
    from:
      - {from: $abce, where: {tag: "026"}, steps: [swap: ["FEI-Fingerprint:", ""]]}
      - {from: value, where: {scheme: lccn}, steps: [lccn_spelling]}
      - {from: value, where: {scheme: isbn}, steps: [isbn_spelling]}
      - {from: value, where: {scheme: [issn, issn-l, issn-h]}, steps: [issn_spelling]}
      - {from: bare_oclc, steps: [oclc_number]}
      - {from: value, where: {scheme: oclc}, steps: [oclc_number]}
      - {from: value, where: {scheme: local, value: "(*)*"}, steps: [drop_bracketed_prefix]}
      - {from: value, where: {scheme: [doi, handle], value: ["*://*", "doi:*", "hdl:*"]}, steps: [doi_or_handle]}
      - {from: value, where: {scheme: urn, value: "*://*"}, steps: [urn]}
      - {from: value, where: {tag: "028", value: ["Best.-Nr.:*", "Bestellnummer:*"]}, steps: [after: ":"]}
      - {from: value, where: {tag: ["015", "024", "037"]}, steps: [drop_final_brackets]}
      - {from: value, unless: [{tag: "026"}, {scheme: oclc}, {scheme: local, value: "(*)*"}]}
    steps: [trim_isbd]
  typed_qualifier:
    about: What is typed after the number, as in 0306406152 (pbk.), or after the name in 028 $b.
    from:
      - from: value
        where: {tag: "020"}
        steps: [match: '^\D*(?>(?:97[89][- ]?)?(?:\d[- ]?){9}[\dXx])\b\W*(\w.*)']
      - {from: value, where: {tag: ["015", "020", "022", "024", "037"]}, steps: [final_brackets]}
      - {from: $b, take: first, where: {tag: "028"}, steps: [final_brackets]}
    steps: &bare [trim_isbd, swap: [").", ""], swap: ["(", ""], swap: [")", ""]]
  qualifier:
    about: The qualifiers in $q.
    from: $q
    join: " ; "
    steps: *bare
  marked:
    about: cancelled or invalid, if the subfield is one for such numbers.
    from:
      - {text: cancelled, where: {code: [m, z]}}
      - {text: invalid, where: {code: "y"}}
  check_digit:
    about: right or wrong. Empty if the scheme has neither a fixed length nor a check digit.
    from:
      - {from: number, where: {scheme: coden}, steps: [check_digit: coden]}
      - {from: number, where: {scheme: ean}, steps: [check_digit: ean]}
      - {from: number, where: {scheme: eidr}, steps: [check_digit: eidr]}
      - {from: number, where: {scheme: gtin-14}, steps: [check_digit: gtin-14]}
      - {from: number, where: {scheme: isan}, steps: [check_digit: isan]}
      - {from: number, where: {scheme: isbn}, steps: [check_digit: isbn]}
      - {from: number, where: {scheme: ismn}, steps: [check_digit: ismn]}
      - {from: number, where: {scheme: isni}, steps: [check_digit: isni]}
      - {from: number, where: {scheme: [issn, issn-l, issn-h]}, steps: [check_digit: issn]}
      - {from: number, where: {scheme: istc}, steps: [check_digit: istc]}
      - {from: number, where: {scheme: iswc}, steps: [check_digit: iswc]}
      - {from: number, where: {scheme: lccn}, steps: [check_digit: lccn]}
      - {from: number, where: {scheme: sici}, steps: [check_digit: sici]}
      - {from: number, where: {scheme: upc}, steps: [check_digit: upc]}
  assigner:
    about: The code or name of whoever assigned the identifier.
    from:
      - {text: DLC, where: {tag: ["010", "025"]}}
      - {text: OCoLC, where: {scheme: oclc}}
      - {from: value, where: {scheme: local, value: "(*)*"}, steps: [bracketed_prefix]}
      - {from: $2, take: first, where: {tag: "016"}}
      - {text: CaOONL, where: {tag: "016", ind1: blank}}
      - {from: $b, take: first, where: {tag: "028"}, steps: [drop_final_brackets]}
      - {from: $b, take: first, where: {tag: ["017", "032", "036", "037"]}}
    steps: [trim_name: abbreviations]
  source_code:
    about: The code in $2 of the bibliography or method that the identifier is from.
    from: $2
    take: first
    where: [{tag: ["015", "026"]}, {scheme: other}]
    steps: [trim_name: abbreviations]
  source:
    about: The IRI of the assigner or source, if codes/identifier_assigners.csv has one.
    from: [assigner, source_code]
    lookup: identifier_assigners.address
  centre:
    about: The ISSN Centre that is responsible for an ISSN, as its IRI spells it.
    from: $2
    take: first
    where: {tag: ["022", "023"]}
    steps: [match: '^\w{1,2}$', centre_code]
  date:
    about: The date in a fingerprint, or of a copyright registration.
    from:
      - {from: $d, where: {tag: "026"}}
      - {from: $d, where: {tag: "017"}, steps: [date]}
