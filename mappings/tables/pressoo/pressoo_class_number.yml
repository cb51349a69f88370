# yaml-language-server: $schema=../../schemas/table.json
about: One row for each UDC or Dewey number of a serial, with the edition that it is from.
for: serial
rows: ["080", "082"]
needs: number
columns:
  scheme:
    about: UDC or DDC.
    from: classification.scheme
    same: field
  number:
    about: The class number.
    from: classification.number
    take: each
    same: field
  edition:
    about: The edition of the scheme, or unstated.
    from:
      - {from: $2, take: first, steps: [trim_name: abbreviations]}
      - text: unstated
  edition_name:
    about: The edition as it follows the scheme's name.
    from:
      - {text: of unstated edition, where: {edition: unstated}}
      - from: edition
