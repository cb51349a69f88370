# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each link from a serial to its own ISSN.
rows: link_field
where: {target: {same as: issn}}
columns:
  value:
    about: The ISSN.
    from: target
  kind:
    about: The kind of problem.
    text: link to itself
  message:
    about: What to do about it.
    text: >-
      The ISSN in $x is that of the record itself, so no link is made. Give the ISSN of the other
      serial, or remove the $x.
