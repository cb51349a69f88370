# yaml-language-server: $schema=%{up}schemas/yarrrml.json
# The subject and the properties are a first guess.
# Type over a property to choose another.
mappings:
  %name:
    sources: [[%name.csv~csv]]
    s: %subject
    po:
      - [«%property», %object]%more
