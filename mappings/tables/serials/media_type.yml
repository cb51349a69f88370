# yaml-language-server: $schema=../../schemas/table.json
about: One row for each RDA media type of a serial.
for: serial
rows:
  - 337$b
  - {from: 337$a, where: {$b: absent}}
columns:
  marc_code:
    about: The MARC code, given in $b or found from the term in $a.
    from: value
    steps: [trim_name: abbreviations]
    lookup: media_types.code
    by: [code, en, de, es, fi, fr, it, sv]
