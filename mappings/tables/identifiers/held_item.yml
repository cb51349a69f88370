# yaml-language-server: $schema=../../schemas/table.json
about: One row for each copy that a library holds.
for: record_stem
rows: "852"
columns:
  scheme:
    about: What the shelf mark follows, which is lcc, ddc, nlm, udc or other.
    from:
      - {text: lcc, where: [{ind1: "0"}, {ind1: "7", $2: lcc}]}
      - {text: ddc, where: [{ind1: "1"}, {ind1: "7", $2: ddc}]}
      - {text: nlm, where: [{ind1: "2"}, {ind1: "7", $2: nlm}]}
      - {text: udc, where: {ind1: "7", $2: udc*}}
      - text: other
  shelf_mark:
    about: The shelf mark, with its prefix and suffix.
    from: $hijklm
    steps: [match: '.*\w.*']
  barcode:
    about: The barcode.
    from: $p
    take: first
