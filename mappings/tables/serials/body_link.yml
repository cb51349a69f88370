# yaml-language-server: $schema=../../schemas/table.json
about: One row for each authority number or 880 link on the heading of an issuing body.
for: serial
rows: [110$016, 111$016, 710$016, 711$016, 720$016]
unless: {$t: present}
needs: slug
columns:
  slug:
    about: The slug of the heading's last body, which is the one that the link is about.
    from: $ab
    join: ". "
    steps: [trim_name: abbreviations, drop_listed: unnamed, underscores]
  authority:
    about: The body's address in an authority file.
    from: value
    where: {code: ["0", "1"]}
    steps: [authority_address: authority_prefixes]
  link_number:
    about: The number that pairs the heading with an 880.
    from: value
    where: {code: "6"}
    steps: [match: '^880-0*(\d+)']
