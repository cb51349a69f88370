# yaml-language-server: $schema=../../schemas/table.json
about: One row for each address of an instance, or of the online version of one that is not electronic.
for: instance
rows: [856$u, 530$u]
# A related resource, or something about this one.
unless:
  - {tag: "856", ind2: "2"}
  - $3: ["*contents*", "*description*", "*biograph*", "*cover*", "*sample text*", "*review*",
      "inhalt*", "*verzeichnis*", "klappentext*", "rezension*", "*sisällys*", "kansikuva*"]
needs: url
columns:
  url:
    about: The address.
    from: $u
    steps: [web_address]
  number:
    about: The end of the IRI of the instance that is found there. The online version has 01.
    from:
      - {text: "01", where: [{tag: "530"}, {ind2: "1"}], unless: {is_electronic: present}}
      - text: "00"
