# yaml-language-server: $schema=../schemas/steps.json
about: Makes the IRI of an agent or subject of a $0 or $1, given whole or as a number with a known prefix.
steps:
  - authority_address: authority_prefixes
  - web_address
  # These are the same records as under http, which is how they name themselves.
  - replace: ['^https(?=://id\.(?:loc\.gov|worldcat\.org|nlm\.nih\.gov)/)', http]
  # A page of search results stands for nobody.
  - replace: ['^.*[?&]query=.*', ""]
  # An address that spells out a year of birth, as in Ann_Aho_(born_1950), is not used.
  - replace: ['^.*(?:born_|[($,]_?)(?:19|20)\d\d(?!-?\d|\w).*', ""]
