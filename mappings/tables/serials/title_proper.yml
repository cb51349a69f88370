# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial's title proper.
for: serial
rows: "245"
# An 880 stands in for a 245 that is missing.
with_880: "yes"
unless: {field: "880", this.field: "245"}
key: record
columns:
  text:
    about: The title, with the number and name of its part.
    from:
      # Some systems put <> for a title that they have only in its original script.
      - {from: 880$anp, where: {245$a: "<>*"}, punctuation: isbd}
      - {from: $anp, punctuation: isbd}
    steps: [clean_title]
