# yaml-language-server: $schema=%{up}schemas/steps.json
# A table uses these as one step: steps: [%name]
about: Cleans a value.
steps:
  - «trim_isbd»
