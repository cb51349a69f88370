# yaml-language-server: $schema=../../schemas/table.json
about: One row for each variant or parallel title of a serial.
for: serial
rows: "246"
needs: text
key: [record, text, kind]
columns:
  text:
    about: The title, with the number and name of its part.
    from: $anp
    punctuation: isbd
    steps: [clean_title]
  kind:
    about: parallel, cover, spine and so on.
    from: ind2
    lookup: variant_title_types
