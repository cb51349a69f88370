# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each address that is a DOI, a Handle or a URN of the resource itself.
for: record_stem
rows: 856$u
# Not of another version, a related resource or a part.
where: {ind2: ["0", blank], $3: absent}
needs: number
columns:
  scheme:
    about: doi, handle or urn.
    from:
      - {text: doi, where: {$u: ["*://doi.org/*", "*://dx.doi.org/*", "*://www.doi.org/*", "doi:*"]}}
      - {text: handle, where: {$u: ["*://hdl.*", "hdl:*"]}}
      - {text: urn, where: {$u: "*urn*"}}
  number:
    about: The identifier, without the address of its resolver.
    from:
      - from: $u
        where: {scheme: [doi, handle]}
        steps: [match: '(?i)^(?:\w+://[^/]+/|doi:|hdl:)([^\s/?#]+(?:/|%2F)[^\s?#]+)$']
      - from: $u
        where: {scheme: urn}
        steps: [match: '(?i)^(?:https?://[^/]+/(?:resolve\?urn=)?)?(urn:[a-z0-9-]+:[^\s?#&]+)$']
    steps: [percent_decode]
