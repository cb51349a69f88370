# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record that describes an ISSN, whatever its status.
rows: continuing_resource
where: {issn_choice.passed_over: absent}
columns:
  issn:
    about: The ISSN that it describes.
    from: issn_choice.issn
