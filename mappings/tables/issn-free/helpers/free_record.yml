# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record in the free graph.
rows: free_choice
where: {passed_over: absent}
