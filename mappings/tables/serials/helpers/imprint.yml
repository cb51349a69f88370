# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each statement of a serial's publisher. Distributors and printers are left out.
for: serial
rows:
  - "260"
  - {from: "264", where: {ind2: ["1", blank]}}
columns:
  phase:
    about: Earliest, Intervening or Latest.
    from:
      - {text: Earliest, where: {ind1: [blank, "0", "1"], occurrence: first}}
      - {text: Latest, where: {ind1: "3", occurrence: last}}
      - text: Intervening
  dates:
    about: The dates of publication, as transcribed.
    from: $c
    take: first
    steps: [trim_name: abbreviations, drop_listed: unnamed]
