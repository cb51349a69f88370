# yaml-language-server: $schema=../schemas/steps.json
about: Spells the IRI of one of LC's subjects or genres with http, as id.loc.gov itself does.
steps:
  - swap: ["https://id.loc.gov/authorities/subjects/", "http://id.loc.gov/authorities/subjects/"]
  - swap: ["https://id.loc.gov/authorities/genreForms/", "http://id.loc.gov/authorities/genreForms/"]
