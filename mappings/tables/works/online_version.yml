# yaml-language-server: $schema=../../schemas/table.json
about: One row for each instance whose record gives the address of an online version.
rows: instance_url
for: record_work
where: {number: "01"}
