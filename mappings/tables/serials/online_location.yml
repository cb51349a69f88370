# yaml-language-server: $schema=../../schemas/table.json
about: One row for each address of a serial. Addresses of related resources are left out.
for: serial
rows: 856$u
unless: {ind2: "2"}
columns:
  url:
    about: The address, as it stands in the record.
    from: $u
