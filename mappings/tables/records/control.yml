# yaml-language-server: $schema=../../schemas/table.json
about: One row for each record, with what tells copies of it apart.
rows: record
columns:
  owner:
    about: The organisation whose number the 001 is.
    from: "003"
  updated:
    about: When the record last changed, as the 005 has it.
    from: "005"
  entered:
    about: When the record was first made. Versions of one record agree in this.
    from: 008/00-05
  deletion_mark:
    about: What in the record marks it as deleted or hidden. DEL is from Alma and Aleph, 999 from FOLIO.
    from:
      - {text: DEL, where: {DEL$a: "Y"}}
      - {text: "999", where: {999$t: "1", 999$i: present}}
      - {text: leader, where: {LDR/05: d}}
  title_as_typed:
    about: The title proper. Versions of one record mostly agree in this.
    from: 245$a
  author_as_typed:
    about: The name in the main entry.
    from: [100$a, 110$a, 111$a]
