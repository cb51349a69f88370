# yaml-language-server: $schema=../schemas/steps.json
about: Writes an OCLC number bare, as 1768407 from (OCoLC)ocm01768407.
steps:
  - replace: ['(?i)^(?:\(OCoLC\))? ?(?:ocm|ocn|on|ocl7)? ?0*', ""]
