# yaml-language-server: $schema=../../schemas/table.json
about: One row for each RDA carrier type of a serial.
for: serial
rows:
  - 338$b
  - {from: 338$a, where: {$b: absent}}
columns:
  marc_code:
    about: The MARC code, given in $b or found from the term in $a.
    from: value
    steps: [trim_name: abbreviations]
    lookup: carrier_types.code
    by: [code, en, de, es, fi, fr, it, sv]
