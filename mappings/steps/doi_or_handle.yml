# yaml-language-server: $schema=../schemas/steps.json
about: Gives the DOI or Handle in an address such as https://doi.org/10.5555/12 or doi:10.5555/12.
steps:
  - match: '(?i)^(?:https?://(?:(?:dx\.|www\.)?doi\.org|hdl\.[^/]+)/(?!.*[?#])|doi: ?|hdl: ?)([^\s/]+(?:/|%2F)\S+)$'
  - percent_decode
