# yaml-language-server: $schema=../../schemas/table.json
about: One row for each 007 of a serial. A microform counts only if it is the original.
for: serial
rows:
  - {from: "007", unless: {007/00: h}}
  - {from: "007", where: {007/00: h, 008CR/22: [a, b, c]}}
columns:
  medium:
    about: Print, Online, DigitalCarrier or Other.
    from: 007/00-01
    lookup: physical_forms.medium
  kind:
    about: text, map, atlas, audio, video or tactile.
    from: 007/00-01
    lookup: physical_forms.kind
