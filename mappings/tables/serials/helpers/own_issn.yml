# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each continuing resource with a valid ISSN. Further ISSNs are reported.
for: current_record
rows: 022$a
where: {LDR/07: [s, i]}
needs: issn
one_per_record: "yes"
columns:
  issn:
    about: The ISSN, as 0317-8471.
    from: $a
    steps: [issn]
