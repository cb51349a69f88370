# yaml-language-server: $schema=../../schemas/table.json
about: One row for each statement of who published, distributed or made a serial.
for: serial
rows:
  - "260"
  - {from: "264", unless: {ind2: "4"}}
columns:
  text:
    about: Place, name and date, as transcribed.
    from: $abc
    punctuation: isbd
