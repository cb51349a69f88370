# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each problem of the Fennica model that no single cell shows.
rows: [series_heading, instance_description, instance]
where: [{beside_issn: present}, {withheld: present}, {table: instance, title: absent}]
columns:
  field:
    about: Where it is.
    from: [{template: $(field)$x, where: {table: series_heading}}, field, text: "245"]
  value:
    about: The text in question.
    from: [beside_issn, text]
  kind:
    about: The kind of problem.
    from:
      - {text: more than an ISSN, where: {table: series_heading}}
      - {text: year of birth in a note, where: {table: instance_description}}
      - text: no title
  message:
    about: What to do about it.
    from:
      - text: The ISSN is used, and the rest is left out. Move the numbering to $v.
        where: {table: series_heading}
      - text: >-
          This note may tell when a living person was born, so it is left out.
          Reword it, or give the year of death.
        where: {table: instance_description}
      - text: This record has no title, so its work and instance have no name. Fill in 245 $a.
