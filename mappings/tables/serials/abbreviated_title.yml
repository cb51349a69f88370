# yaml-language-server: $schema=../../schemas/table.json
about: One row for each abbreviated title of a serial.
for: serial
rows: "210"
needs: text
columns:
  text:
    about: The abbreviated title, with its qualifier.
    from: $ab
    punctuation: isbd
  kind:
    about: key for the abbreviated key title, other for the rest.
    from:
      - {text: key, where: {ind2: blank, occurrence: first}}
      - text: other
