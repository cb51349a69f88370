# yaml-language-server: $schema=../../schemas/table.json
about: One row for each part of a serial's publication that a 260 or 264 tells of.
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
    steps: [clean_name, drop_listed: vague_dates]
  event:
    about: Its name. Those of publishers are named as in the ISSN profile, and the rest numbered.
    from:
      - {from: publication_event.event, same: field}
      - {template: $(activity)Event$(row_number), same: activity, steps: [capitalize]}
