# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each UDC Summary class that the ISSN Register gives a serial.
for: serial
rows: ["981", "982", "983", "984", "985", "986", "987", "989"]
# Libraries use these tags for data of their own.
where: [{"003": ISSN}, {$u: "*udcdata.info*"}]
columns:
  chain:
    about: The indicators. Fields that share them lead from a broad class (981) to a narrow one.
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
