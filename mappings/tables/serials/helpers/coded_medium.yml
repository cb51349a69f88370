# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each serial whose medium must be told from its 008, for want of a 007.
for: serial
rows: "008"
where: {physical_form: absent}
columns:
  medium:
    about: Print, Online, DigitalCarrier or Other. A microform has the medium of its original.
    from:
      - {from: 008CR/22, where: {008CR/23: [a, b, c]}, lookup: form_media}
      - {from: 008CR/23, unless: {008CR/23: [a, b, c]}, lookup: form_media}
      - {text: Print, where: {008CR: present}}
