# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each heading that fits several authority records or concepts.
rows: authority_match
needs: rivals
columns:
  value:
    about: The heading.
    from: name
  kind:
    about: The kind of problem.
    text: ambiguous heading
  message:
    about: What to do about it.
    template: >-
      This fits more than one authority, such as $(rivals), so it is linked to none.
      Add what tells them apart, or give the right one in $0.
