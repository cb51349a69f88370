# yaml-language-server: $schema=../schemas/steps.json
about: Removes the [...] with which German records stand in for the missing number of a part.
steps:
  - swap: [". [...],", "."]
