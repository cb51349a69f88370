# yaml-language-server: $schema=%{up}schemas/table.json
about: One row for each field %tag.
%parent
rows: "%tag"
columns:
%columns
