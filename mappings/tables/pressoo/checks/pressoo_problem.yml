# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each link whose other end is missing, unclear or the serial itself.
rows: pressoo_link_target
needs: kind
columns:
  field:
    about: Where the problem is.
    from: [{template: $(field)$w, where: {number: present}}, field]
  value:
    about: The number in the link.
    from: number
    steps: [percent_decode]
  kind:
    about: The kind of problem.
    from:
      - {text: ambiguous record number, where: {ambiguous: "yes"}}
      - {text: link to itself, where: {holder: {same as: issn}}}
      - {text: link to nothing, where: {identifier: absent, words: absent}}
  message:
    about: What to do about it.
    from:
      - where: {kind: ambiguous record number}
        text: The numbers in this link lead to more than one ISSN, so they are not used. Add a $x.
      - where: {kind: link to itself}
        text: >-
          This number leads to the ISSN of the record itself, so no link is made. If the other
          record is another serial or medium version, it needs its own ISSN.
      - text: This field has no title, ISSN or record number, so no link is made. Add one of them.
