# yaml-language-server: $schema=../schemas/steps.json
about: Removes a final [etc.] or [u.a.] from the name of a place or publisher.
steps:
  - replace: ['(?:[\s,\[]+(?:etc|et al|and others|u\. ?a|usw|o\.a|jne|ym)\b\.?\]?)+\W*$', ""]
