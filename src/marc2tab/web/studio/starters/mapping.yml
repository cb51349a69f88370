# yaml-language-server: $schema=%{up}schemas/yarrrml.json
# Each row gives a triple for each line under po.
mappings:
  %name:
    sources: [[%table.csv~csv]]
    s: %subject
    po:
      # Write lines like this one: - [prefix:property, $(%column)]
      «»
