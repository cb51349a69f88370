# yaml-language-server: $schema=../../schemas/table.json
about: One row for each UDC or Dewey number of a serial.
for: serial
rows: [080$a, 082$a]
needs: number
columns:
  number:
    about: The class number.
    from: $a
  scheme:
    about: UDC or DDC.
    from:
      - {text: UDC, where: {tag: "080"}}
      - text: DDC
