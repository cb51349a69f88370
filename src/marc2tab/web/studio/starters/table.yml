# yaml-language-server: $schema=%{up}schemas/table.json
about: One row for each field %tag.
%parent
rows: "%tag"
columns:
  # Add a column like this for each fact.
  text:
    about: The text of the field.
    from: «%source»
    steps: [trim_isbd]
