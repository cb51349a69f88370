# yaml-language-server: $schema=../../schemas/table.json
about: One row for each UDC Summary class that the ISSN Register gives a serial.
for: serial
rows: [981-987, "989"]
# Libraries use these tags for data of their own.
where: [{"003": ISSN}, {$u: "*udcdata.info*"}]
# A 989 overrules the rest. Fields with the same indicators lead from a broad class to a narrow one.
unless:
  - {tag: 981-987, this.field: "989"}
  - {this.field: {more than: field}, same: indicators}
columns:
  indicators:
    about: The two indicators.
    combine: [ind1, ind2]
  notation:
    about: The class number.
    from: $c
  address:
    about: The class's address in the UDC Summary.
    from: $u
    take: first
  label:
    about: The name of the class.
    from: $a
