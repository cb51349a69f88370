# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each identifier that the record gives as current, although it cannot be right.
rows: identifier_field
where: {check_digit: wrong, marked: absent}
columns:
  value:
    about: The identifier.
    from: number
  scheme:
    about: The kind of identifier, in capitals.
    from: scheme
    steps: [uppercase]
  kind:
    about: The kind of problem.
    text: invalid identifier
  message:
    about: What to do about it.
    template: >-
      This has not the length or the check digit of its scheme ($(scheme)), so its status is
      invalid. Compare it with the publication.
