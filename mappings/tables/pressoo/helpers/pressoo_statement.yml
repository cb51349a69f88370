# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each statement of who published, distributed or made a serial.
for: provision_statement
rows: ["260", "264"]
columns:
  activity:
    about: publishing, distribution, manufacture or production.
    from:
      - {text: production, where: {tag: "264", ind2: "0"}}
      - {text: distribution, where: {tag: "264", ind2: "2"}}
      - {text: manufacture, where: {tag: "264", ind2: "3"}}
      - text: publishing
  dates:
    about: The period that the statement applies to, or else its dates, as transcribed.
    from:
      - from: $3
      - {from: $c, take: first}
    steps: [trim_name: abbreviations, drop_listed: unnamed]
