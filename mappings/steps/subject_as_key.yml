# yaml-language-server: $schema=../schemas/steps.json
about: Writes a subject as subjects are compared. Accents count, as säde is not sade.
steps: [swap: [" -- ", "--"], lowercase]
