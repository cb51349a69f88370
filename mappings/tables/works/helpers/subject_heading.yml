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
  # A link of a German subject chain, unless it names the form.
  - {from: "689", unless: {whole_field: "*$Af"}}
columns:
  title:
    about: The title, if the subject is a work.
    from:
      - {from: $adkmnpr, where: {tag: "630"}}
      - {from: $tdgkmnpr from $t, where: {tag: "610"}}
      - {from: $tkmnpr from $t, where: {tag: ["600", "611"]}, steps: [drop_birth_years]}
    punctuation: isbd
    steps: [trim_name: abbreviations]
  title_key:
    about: The same, as titles are compared.
    from: title
    steps: [title_as_key]
  label:
    about: Any other subject, with -- before each subdivision.
    where: {tag: ["648", 65X, "689"]}
    from: $abgtvxyz
    punctuation: [{$b: --, $t: "."}, isbd]
    steps: [heading_name]
  label_key:
    about: The same, as subjects are compared.
    from: label
    steps: [subject_as_key]
  address:
    about: The authority IRI.
    from:
      - {from: $0, steps: [drop_fast_number, heading_iri]}
      - {from: $1, steps: [heading_iri]}
      - {from: $0, steps: [heading_iri]}
    take: first usable
  is_work:
    about: yes if it is a work of this catalogue, as it has a title and no IRI of its own but a number's.
    text: "yes"
    where: {title: present}
    unless: {address: present, $01: ["*http*", (DE-588)*, (isni)*, (orcid)*, (viaf)*]}
