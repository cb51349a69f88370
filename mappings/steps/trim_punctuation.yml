# yaml-language-server: $schema=../schemas/steps.json
about: Removes the punctuation at the end, but not the full stop of an initial or abbreviation.
steps: [trim_end: abbreviations]
