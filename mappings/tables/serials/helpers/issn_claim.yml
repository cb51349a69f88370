# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each continuing resource, with what decides whether it describes its ISSN.
for: continuing_resource
rows: record
columns:
  typed_issn:
    about: The first 022 $a as it was typed, valid or not.
    from: 022$a
  from_register:
    about: yes if the record comes from the ISSN Register.
    text: "yes"
    where: {"003": ISSN}
  has_key_title:
    about: yes if the record has a key title.
    text: "yes"
    where: {"222": present}
  is_reproduction:
    about: yes if the record is of a microform or another reproduction.
    text: "yes"
    where: [{"533": present}, {007/00: h}]
