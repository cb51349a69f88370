# yaml-language-server: $schema=../schemas/steps.json
about: Writes a record's number as numbers are compared, so that (OCoLC)ocm0012 is (ocolc)12.
steps:
  - lowercase
  - replace: [' |\.$', ""]
  - replace: ['(?<=^\(ocolc\))[a-z]*0*', ""]
