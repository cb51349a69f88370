# yaml-language-server: $schema=../../schemas/table.json
about: One row for each title of a serial in its original script.
for: serial
rows: ["210", "222", "245", "246"]
with_880: "yes"
where: {field: "880"}
columns:
  text:
    about: The title, from the same subfields as the field that it is linked to.
    from:
      - {from: $ab, where: {tag: ["210", "222"]}, punctuation: isbd}
      - {from: $anp, punctuation: isbd}
