# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each place of an instance's publication, before any are merged.
for: instance_publication
rows: [260$a, 264$a]
needs: key
columns:
  name:
    about: The name of the place.
    from: $a
    steps: [place_name]
  key:
    about: The same, as names are compared.
    from: name
    steps: [matching_key]
  number:
    about: The end of its IRI.
    from: row_number
    steps: [iri_number]
  member:
    about: The name that the place has if it is merged with no other.
    template: L$(stem)$(number)
  country:
    about: The code of its country or state, which the 008 gives for the first place alone.
    from: country
    where: {number: "01"}
