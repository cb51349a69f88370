# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each heading of an issuing body in its original script.
for: serial
rows: "880"
where: {$6: [110*, 111*, 710*, 711*, 720*]}
columns:
  name:
    about: The whole heading.
    from: $ab
    join: ". "
    steps: [trim_name: abbreviations]
  link_number:
    about: The number that pairs it with the romanised heading.
    from: $6
    steps: [match: '^\d+-0*(\d+)']
