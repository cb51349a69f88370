# yaml-language-server: $schema=../../schemas/table.json
about: One row for each field that describes a copy.
for: bibframe_record
rows: ["051", {from: "541", unless: {ind1: "0"}}]
columns:
  item:
    about: How the Item's IRI ends. The 541s of a record describe one.
    from: [{template: Item051-$(field_id), where: {tag: "051"}}, text: Item]
  holder:
    about: The library that has it, as id.loc.gov spells its code. An 051 is about a copy at the Library of Congress.
    from: [{text: dlc, where: {tag: "051"}}, {from: $5, take: first, steps: [organization_for_iri]}]
