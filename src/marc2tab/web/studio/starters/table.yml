# yaml-language-server: $schema=../schemas/table.json
about: One row for each field %tag.
%parent
rows: "%tag"
columns:
  # Add a column like this one for each fact that the field holds.
  text:
    about: The text of the field.
    from: %source
    steps: [trim_isbd]
