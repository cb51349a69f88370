# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each series statement and series heading.
for: record_stem
rows: ["440", "490", "800", "810", "811", "830"]
needs: title
columns:
  kind:
    about: heading, or for a 490 traced or untraced.
    from:
      - {text: heading, unless: {tag: "490"}}
      - {text: traced, where: {ind1: "1"}}
      - text: untraced
  issn:
    about: The ISSN of the series. Of several in a 490, the last belongs to the subseries.
    from: $x
    take: last
    steps: [trim_isbd, issn]
  beside_issn:
    about: That $x, if it holds a further number, which belongs elsewhere.
    from: $x
    take: last
    where: {issn: present}
    steps: [match: '^(?:\D*\d){9}.*']
  title:
    about: The title of the series, without its numbering.
    from:
      - {from: $tnp, where: {tag: ["800", "810", "811"], $t: present}}
      - {from: $abnp, steps: [drop_birth_years]}
      - issn
    punctuation: isbd
    steps: [trim_name: abbreviations]
  title_key:
    about: The same, as titles are compared, and without a parallel title.
    from: title
    steps: [match: '^[^=]*', title_as_key]
  distinctive:
    about: The title key, unless it is generic, as "Report" is.
    from: title_key
    steps: [drop_listed: generic_titles]
  names_issuer:
    about: Filled if the title says whose series it is, as "Report / Tide Office" and "Report (Wales. Tide Office)" do.
    from: title
    steps: [match: ' / \S+ \S| \([^()]*\w{3}\. \w']
