# yaml-language-server: $schema=../../schemas/table.json
about: One row for each issuing body of a serial. The $a of a heading is one, and so is each subordinate unit.
for: serial
rows: [110$ab, 111$ae, 710$ab, 711$ae, 720$a]
with_880: "yes"
unless:
  # A work, a body that had to do with one copy, a person.
  - {$t: present}
  - {$5: present}
  - {tag: "720", ind1: "1"}
  # An 880 is a heading only if it has no romanised one.
  - {field: "880", regular_position: {other than: position}}
  # A second $a is a fault, which reading reports.
  - {code: a, parent_slug: present}
columns:
  name:
    about: The whole heading down to this body, with its qualifiers.
    from:
      - {from: $abcdgn, take: down to here, punctuation: isbd, unless: {tag: X11}}
      - {from: $acdegn, take: down to here, punctuation: isbd, where: {tag: X11}}
    steps: [clean_name]
  slug:
    about: The name as it goes into an IRI.
    from: name
    steps: [underscores]
  parent_slug:
    about: The slug of the body above this one.
    from:
      - {from: $abcdgn, take: above here, punctuation: isbd, unless: {tag: X11}}
      - {from: $acdegn, take: above here, punctuation: isbd, where: {tag: X11}}
    steps: [clean_name, underscores]
