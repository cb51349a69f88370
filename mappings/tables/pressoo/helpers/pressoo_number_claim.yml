# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each time that a record ties a record number to an ISSN.
rows: pressoo_number
needs: holder
columns:
  in_record:
    about: How many numbers in this role the record has from this organisation.
    from: this.number
    take: count
    same: [organisation, role]
  in_field:
    about: How many the field has.
    from: this.number
    take: count
    same: [organisation, field]
  issns:
    about: How many other serials the field names in $x.
    from: link.target
    take: count
    same: field
  holder:
    about: The ISSN that the number goes with.
    from:
      # Libraries put their own number in the 001 and leave the supplier's 003, so an 010, 016 or
      # 035 of the same organisation overrules it.
      - {from: own_issn.issn, where: {tag: "001", in_record: "1"}}
      - {from: own_issn.issn, unless: [{tag: "001"}, {role: link}]}
      - {from: link.target, same: field, where: {in_field: "1", issns: "1"}}
  rank:
    about: Which claim counts. A record's own number is first, then a former one, then a link.
    from:
      - {text: "1", where: {role: own}}
      - {text: "2", where: {role: former}}
      - text: "3"
