# yaml-language-server: $schema=../../schemas/table.json
about: One row for each UDC or Dewey number of a serial.
for: serial
rows: [080$a, 082$a]
needs: number
columns:
  number:
    about: The class number. Letters alone in 082, as K for children's books, are none.
    from:
      - {from: $a, where: {tag: "080"}}
      - {from: $a, steps: [match: '.*[0-9].*']}
  scheme:
    about: UDC or DDC.
    from:
      - {text: UDC, where: {tag: "080"}}
      - text: DDC
