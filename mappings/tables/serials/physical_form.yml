# yaml-language-server: $schema=../../schemas/table.json
about: One row for each 007 that describes the serial itself, and not a copy of it.
for: serial
rows:
  - {from: "007", unless: {007/00: h}}
  - {from: "007", where: {007/00: h, 008CR/22: [a, b, c]}}
# The record of a printed serial may have a 007 for its online version.
unless:
  - {007/00-01: cr, 008CR/23: blank, 300$c: present}
  - {007/00-01: cr, 008CR/23: blank, "530": present, 245$h: absent}
columns:
  medium:
    about: Print, Online, DigitalCarrier or Other.
    from: 007/00-01
    lookup: physical_forms.medium
  kind:
    about: text, map, atlas, audio, video or tactile.
    from: 007/00-01
    lookup: physical_forms.kind
