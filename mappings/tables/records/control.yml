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
  deleted:
    about: yes if the record is marked as deleted. The ISSN Register keeps such records, with a status.
    from:
      - text: "yes"
        where: {LDR/05: d, 699$8: absent}
