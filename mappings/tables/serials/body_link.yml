# yaml-language-server: $schema=../../schemas/table.json
about: One row for each address of an issuing body in an authority file.
for: serial
rows: [110$01, 111$01, 710$01, 711$01, 720$01]
unless: {$t: present}
needs: [authority, slug]
columns:
  authority:
    about: The address.
    from: value
    steps: [authority_address: authority_prefixes]
  slug:
    about: The slug of the heading's last body, which is the one that the address is about.
    from: issuing_body.slug
    same: field
    take: last
