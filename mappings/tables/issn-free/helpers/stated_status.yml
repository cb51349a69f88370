# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record that states a status, whether or not it is a known one.
for: issn_record
rows: record
where: {699$8: present}
columns:
  has_status:
    about: Always yes.
    from:
      - text: "yes"
