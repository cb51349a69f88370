# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each place that the ISSN Register has located.
for: serial
rows: ["926", "953", "962"]
# Libraries use these tags for data of their own, which has neither an address nor coordinates.
where: [{$u: http*}, {$l: present, $o: present}]
needs: name
columns:
  name:
    about: The name of the place, as in the imprint or the reproduction note.
    from: $a
    steps: [trim_name: abbreviations]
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
