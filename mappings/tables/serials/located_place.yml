# yaml-language-server: $schema=../../schemas/table.json
about: One row for each place of publication or reproduction that the ISSN Register has located.
for: serial
rows: ["926", "953", "962"]
# Libraries use these tags for data of their own, which has neither an address nor coordinates.
where: [{$u: http*}, {$l: present, $o: present}]
needs: name
key: [record, name]
columns:
  name:
    about: The name of the place, as in the imprint or the reproduction note.
    from: $a
    steps: [place_name]
  publication_slug:
    about: The slug of the place of publication that has this name.
    from: publication_place.slug
    same: name
  reproduction_slug:
    about: The slug of the place of reproduction that has this name.
    from: reproduction_place.slug
    same: name
  geonames:
    about: The place's address in GeoNames.
    from: $u
    take: first
  latitude:
    about: Degrees north.
    from: $l
    steps: [decimal]
  longitude:
    about: Degrees east.
    from: $o
    steps: [decimal]
  country:
    about: The name of the country.
    from: [$c, $b]
    steps: [trim_isbd]
