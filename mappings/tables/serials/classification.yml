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
  summary_class:
    about: The UDC Summary class that it falls in. Dewey counts only where there is no UDC.
    from:
      - {from: number, where: {scheme: UDC}, lookup: udc_summary.notation}
      - from: number
        where: {080$a: absent}
        steps: [match: '^([0-9])[0-9]{2}', lookup: ddc_classes]
