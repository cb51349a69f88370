# yaml-language-server: $schema=../../schemas/table.json
about: One row for each UDC or Dewey number of a serial, with the edition that it is from.
for: classification
rows: ["080", "082"]
columns:
  edition:
    about: The edition of the scheme, without its language and date, or unstated.
    from:
      - {from: $2, take: first, steps: [before: /, trim_name: abbreviations]}
      - text: unstated
  edition_name:
    about: The edition as it follows the scheme's name.
    from:
      - {text: of unstated edition, where: {edition: unstated}}
      - from: edition
