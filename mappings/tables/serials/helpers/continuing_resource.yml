# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record of a serial or integrating resource, but for deleted and older copies.
rows: record
where:
  - {LDR/07: [s, i], copy.passed_over: absent}
  # The ISSN Register marks the record of a withdrawn ISSN as deleted, and still publishes its status.
  - {LDR/07: [s, i], copy.passed_over: deleted, copy.deleted_by: leader, 699$8: present}
