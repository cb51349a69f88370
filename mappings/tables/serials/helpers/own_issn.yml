# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each continuing resource with a valid ISSN. Further ISSNs are reported.
for: continuing_resource
rows: 022$a
needs: issn
key: record
columns:
  issn:
    about: The ISSN, as 0317-8471.
    from: $a
    steps: [issn]
