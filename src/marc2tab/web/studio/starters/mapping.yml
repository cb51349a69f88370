# yaml-language-server: $schema=%{up}schemas/yarrrml.json
# Each row of the table gives a subject (s), and a triple for each line under po.
# Its columns: %columns
mappings:
  %name:
    sources: [[%table.csv~csv]]
    s: %subject
    po:
      # Write each as the next line is, without its #.
      # - [prefix:property, $(%column)]
