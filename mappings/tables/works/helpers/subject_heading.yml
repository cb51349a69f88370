# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each subject that is a topic, a place, a time or a work.
for: record_stem
rows:
  - {from: "600", where: &titled {$t: present}}
  - {from: "610", where: *titled}
  - {from: "611", where: *titled}
  - "630"
  - "648"
  - "650"
  - "651"
  - 653$a
columns:
  title:
    about: The title, if the subject is a work.
    from:
      - {from: $adkmnpr, where: {tag: "630"}}
      - {from: $tdgkmnpr, where: {tag: "610"}}
      - {from: $tkmpr, where: {tag: "611"}}
      - {from: $tkmnpr, where: {tag: "600"}, steps: [drop_birth_years]}
    steps: [trim_name: abbreviations]
  title_key:
    about: The same, as titles are compared.
    from: title
    steps: [title_as_key]
  author:
    about: The name before that title.
    from: agent_heading.key
    same: field
  key:
    about: The key of that work.
    from: [template: $(title_key) / $(author), title_key]
  label:
    about: Any other subject, with -- before each subdivision.
    where: {tag: ["648", "65*"]}
    from:
      - {from: $abvxyz, join: "--"}
    steps: [drop_birth_years, trim_name: abbreviations]
  address:
    about: The authority IRI.
    from: [{from: $0, steps: [heading_iri]}, {from: $1, steps: [heading_iri]}]
    take: first usable
