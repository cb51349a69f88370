# yaml-language-server: $schema=../../schemas/table.json
about: One row for each address of an issuing body in an authority file.
for: serial
rows: [110$01, 111$01, 710$01, 711$01, 720$01]
unless:
  - {$t: present}
  # These addresses search for the body, and do not name it.
  - {value: ["*?*=*", "*viaf.org/viaf/sourceID/*"]}
  # Beside the GND number, this is the German National Library's own number for the same record.
  - {value: "*d-nb.info/gnd/*", whole_field: "*(DE-588)*"}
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
  publisher_slug:
    about: The same, if the serial has a publisher of that name.
    from: publisher.slug
    same: slug
  agency_slug:
    about: The same, if the serial has a reproduction agency of that name.
    from: reproduction_agency.slug
    same: slug
