# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each address that is a DOI, a Handle or a URN of the resource itself.
for: record_stem
rows: 856$u
# Not of a part, another version or a related resource. Where the second indicator does not tell,
# the address is taken for the resource's own only if that is online.
where:
  - {ind2: "0"}
  - {ind2: blank, 007/00-01: cr}
  - {ind2: blank, 338$b: cr}
  - {ind2: blank, 008/23: [o, s]}
needs: number
columns:
  scheme:
    about: doi, handle or urn. Empty if $3 names a part.
    from:
      - {text: doi, where: {$u: ["*://doi.org/*", "*://dx.doi.org/*", "*://www.doi.org/*", "doi:*"]}}
      - {text: handle, where: {$u: ["*://hdl.*", "hdl:*"]}}
      - {text: urn, where: {$u: "*urn*"}}
    where: {$3: [absent, Volltext, Full text, Fulltext, Texte intégral]}
  number:
    about: The identifier, without the address of its resolver.
    from:
      - {from: $u, where: {scheme: [doi, handle]}, steps: [doi_or_handle]}
      - {from: $u, where: {scheme: urn}, steps: [urn]}
