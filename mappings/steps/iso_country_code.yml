# yaml-language-server: $schema=../schemas/steps.json
about: Makes a two-letter ISO 3166 code of a 044 $c, as DE from DEU, DE-BE or XA-DE-BE.
steps:
  # XA is Europe, and BE is Berlin.
  - replace: ['(?i)^X[A-Z]-|-.*$', ""]
  # A continent, an unknown country and a former one (DDDE) have no such code.
  - replace: ['(?i)^(?:X[A-Z]|ZZ|[A-Z]{4})$', ""]
  - {lookup: iso_countries.alpha2, by: [alpha2, alpha3]}
