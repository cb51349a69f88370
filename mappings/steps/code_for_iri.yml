# yaml-language-server: $schema=../schemas/steps.json
about: Makes a scheme's code fit for an IRI, as "lcsh" of "LCSH." and "yso" of "yso/fin". Other text gives nothing.
steps: [lowercase, match: '^([a-z0-9][a-z0-9-]*)[./]?(?:(?<=/)[a-z]+)?$']
