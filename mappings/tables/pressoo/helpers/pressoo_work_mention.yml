# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each time that a work is described or linked to.
rows: [serial, pressoo_link]
columns:
  work:
    about: Its address.
    from: [other, {template: "issn:$(issn)", steps: [expand_prefix]}]
  work_issn:
    about: Its ISSN, if it has one.
    from: [other_issn, {from: issn, where: {table: serial}}]
  nature:
    about: serial, monograph or work.
    from: [nature, text: serial]
  title:
    about: Its key title or else its title proper, or its title in the link.
    from:
      - {from: key_title.text, where: {table: serial}}
      - {from: title_proper.text, where: {table: serial}}
      - title
  label:
    about: The title, or else its number.
    from: [title, work_issn, {from: target, steps: [percent_decode]}]
