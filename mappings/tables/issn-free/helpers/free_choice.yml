# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record, saying whether it is in the free graph, and if not, why not.
rows: record
columns:
  passed_over:
    about: Why the record is left out. Empty if it is free.
    from:
      - issn_choice.passed_over
      - text: its status is not free
        where: {699$8: present}
        unless: {registration.status: [Register, Cancelled]}
