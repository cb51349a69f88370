# yaml-language-server: $schema=../../schemas/table.json
about: One row for each address of an instance's electronic version.
for: record_stem
rows: 856$u
# A related resource, or something about this one.
unless: [{ind2: "2"}, {$3: ["*contents*", "*description*", "*biograph*", "*cover*", "inhalt*"]}]
columns:
  url:
    about: The address.
    from: $u
    steps: [web_address]
