# yaml-language-server: $schema=../../schemas/table.json
about: One row for each place and name in a 260 or 264, even if it is not identified.
for: pressoo_phase
rows: [260$abef, 264$ab]
# In "London ; Paris : A : B ; Rome : C", A and B are in London and Paris, and C is in Rome.
groups: $ae
with_880: "yes"
needs: role
columns:
  part_of:
    about: printer for the $e and $f of a 260, whose places are not the publisher's, or else imprint.
    from:
      - {text: printer, where: {code: [e, f]}}
      - text: imprint
  group:
    about: The places and names that belong together, as text.
    from: whole_field
  stated:
    about: The subfield, without the round brackets that open in $e and close in $f.
    from: value
    steps: [replace: ['^\((?=[^)]*$)|^([^(]*)\)\.?$', '\1']]
  publisher:
    about: The name of a publisher in it. A distributor gives none.
    from: stated
    steps: [publisher_name]
  body:
    about: The name of any body in it.
    from: stated
    steps: [distributor_name]
  stated_role:
    about: What the subfield names.
    from:
      - {text: Place, where: {code: [a, e]}}
      - {text: Manufacturer, where: [{code: f}, {tag: "264", ind2: ["0", "3"]}]}
      - {text: Distributor, where: [{tag: "264", ind2: "2"}, {publisher: absent, body: present}]}
      - text: Publisher
  name:
    about: The name of the place or body.
    from:
      - {from: stated, where: {stated_role: Place}, steps: [place_name]}
      - {from: publisher, where: {stated_role: Publisher}}
      - {from: body, where: {stated_role: [Distributor, Manufacturer]}}
  name_slug:
    about: The name as it goes into an IRI.
    from: name
    steps: [underscores]
  role:
    about: Place, Publisher, Distributor or Manufacturer. An 880 has the role of the regular subfield.
    from: this.stated_role
    same: node
    unless: {this.field: "880"}
  slug:
    about: What names the place or body in its IRI. For an 880, that is the romanised name.
    from: this.name_slug
    same: node
    unless: {this.field: "880"}
