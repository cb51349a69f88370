# yaml-language-server: $schema=../../schemas/table.json
about: One row for each UDC Summary class that is computed, for a serial whose record gives none.
for: serial
rows:
  - 080$a
  - {from: 082$a, where: {080$a: absent}}
where: {udc_heading: absent}
needs: notation
columns:
  notation:
    about: The class that the UDC or Dewey number falls in.
    from:
      - {from: $a, where: {tag: "080"}, lookup: udc_summary.notation}
      - {from: $a, where: {tag: "082"}, steps: [match: '^([0-9])[0-9]{2}'], lookup: ddc_classes}
  id:
    about: The UDC Summary's own number for the class.
    from: notation
    lookup: udc_summary.id
  label:
    about: The name of the class.
    from: notation
    lookup: udc_summary.label
