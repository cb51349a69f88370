# yaml-language-server: $schema=../../schemas/table.json
about: One row for each place and name in a 260 or 264, even if it is not identified.
for: pressoo_phase
rows: [260$abef, 264$ab]
# In "London ; Paris : A : B ; Rome : C", A and B are in London and Paris, and C is in Rome.
groups: $ae
columns:
  role:
    about: Place, Publisher, Distributor or Manufacturer.
    from:
      - {text: Place, where: {code: [a, e]}}
      - {text: Manufacturer, where: [{code: f}, {tag: "264", ind2: ["0", "3"]}]}
      - text: Distributor
        where: [{tag: "264", ind2: "2"}, {value: ["*distributor]*", "*, distributor*"]}]
      - text: Publisher
  name:
    about: The name of the place or body.
    from: value
    steps:
      - replace: ['(?i)[,\s]*\[distributor\]|,\s*distributor\b|\s*distributor(?=\])', ""]
      # The printer in a 260 stands in round brackets, which open in $e and close in $f or $g.
      - replace: ['^\((?=[^)]*$)|^([^(]*)\)\.?$', '\1']
      - trim_name: abbreviations
      - drop_listed: unnamed
  slug:
    about: The name as it goes into an IRI.
    from: name
    steps: [underscores]
  part_of:
    about: printer for the $e and $f of a 260, whose places are not the publisher's, or else imprint.
    from:
      - {text: printer, where: {code: [e, f]}}
      - text: imprint
  group:
    about: The places and names that belong together, as text.
    from: whole_field
