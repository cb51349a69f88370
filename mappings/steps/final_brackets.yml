# yaml-language-server: $schema=../schemas/steps.json
about: Gives what stands in round brackets at the end, as v. 1 from 5501-0077 (v. 1).
steps:
  - match: ' \(([^()]*)\)\W*$'
