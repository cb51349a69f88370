# yaml-language-server: $schema=../schemas/steps.json
about: Gives the URN that an address ends in, as in https://nbn-resolving.org/urn:nbn:de:1234-5.
steps:
  - match: '(?i)^(?:https?://[^?#]+(?:/|\?urn=))?(urn:[a-z0-9-]+:[^\s?#&]+)$'
  - percent_decode
