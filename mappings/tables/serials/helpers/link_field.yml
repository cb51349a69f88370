# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each ISSN in a linking field of a serial.
for: serial
rows: [510$x, 760$x, 762$x, 765$x, 767$x, 770$x, 772$x, 775-777$x, 780$x, 785$x, 787$x]
needs: target
columns:
  target:
    about: The ISSN of the other serial.
    from: $x
    steps: [issn]
  kind:
    about: What the other serial is to this one.
    from:
      # The 785s of a merger name the partners first and the result last.
      - {text: merged to form, where: {tag: "785", ind2: "7", occurrence: last}}
      - {combine: [tag, ind2], lookup: link_types}
  general:
    about: yes for the links that have no property of their own in Dublin Core or schema.org.
    text: "yes"
    where: {tag: ["770", "772", "777", "780", "785", "787"]}
