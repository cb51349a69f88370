# yaml-language-server: $schema=../schemas/steps.json
about: Makes a name of a subfield, unless it says that the name is not known.
steps: [trim_name: abbreviations, drop_listed: unnamed]
