# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each title on a serial's issues in its original script. Key titles are not.
for: serial
rows: ["245", "246", "247"]
with_880: "yes"
where: {field: "880"}
unless: {title_proper.text: {same as: text}}
columns:
  text:
    about: The title, with the number and name of its part.
    from: $anp
    punctuation: isbd
