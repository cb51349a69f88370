# yaml-language-server: $schema=../schemas/steps.json
about: Makes a name of a heading's subfields, without a living person's year of birth.
steps: [drop_birth_years, trim_name: abbreviations]
