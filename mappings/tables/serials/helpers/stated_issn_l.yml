# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each continuing resource with an ISSN-L. MARC 21 moved it from 022 to 023 in 2023.
for: continuing_resource
rows:
  - 022$l
  - {from: 023$a, where: {ind1: "0"}}
key: record
columns:
  issn_l:
    about: The linking ISSN, shared by all medium versions.
    from: value
    steps: [issn]
