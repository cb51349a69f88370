# yaml-language-server: $schema=../schemas/steps.json
about: Removes round brackets at the end with their content, as from 5501-0077 (v. 1).
steps:
  - replace: [' \([^()]*\)\W*$', ""]
