# yaml-language-server: $schema=%{up}schemas/yarrrml.json
# Each row gives a triple for each line under po.
# The table's columns: %columns
mappings:
  %name:
    sources: [[%table.csv~csv]]
    s: %subject
    po:
      # Write lines like this one, without the #:
      # - [prefix:property, $(%column)]
