# yaml-language-server: $schema=../../schemas/table.json
about: One row for each phase in the publication history of a serial. Distributors and printers have none.
for: serial
rows:
  - "260"
  - {from: "264", where: {ind2: ["1", blank]}}
columns:
  phase:
    about: Earliest, Intervening or Latest.
    from:
      - {text: Earliest, where: {ind1: [blank, "0", "1"], occurrence: first}}
      - {text: Latest, where: {ind1: "3", occurrence: last}}
      - text: Intervening
  event:
    about: The phase's name in an IRI. Intervening ones are numbered in the order of the record.
    from:
      - {template: InterveningPublicationEvent$(row_number), same: phase, where: {phase: Intervening}}
      - template: $(phase)PublicationEvent
  dates:
    about: The dates of publication, as transcribed. Words such as früher are no dates.
    from: $c
    take: first
    steps: [clean_name, drop_listed: vague_dates]
