# yaml-language-server: $schema=../schemas/steps.json
about: Makes "Salt and sorrow" of "Salt & sorrow|and", a title with its language's word for &.
steps:
  - replace: [' & (?=.*\|(\w+)$)', ' \1 ']
  - replace: ['\|\w+$', ""]
