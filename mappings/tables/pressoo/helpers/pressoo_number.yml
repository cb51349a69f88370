# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record number that a continuing resource has or links to, spelled one way.
for: continuing_resource
rows:
  - "001"
  - 010$a
  - 016$a
  - 019$a
  - {from: 035$a, where: {$a: ["(*", oc*, on*]}}
  - {from: 035$z, where: {$z: (OCoLC)*}}
  - 76X-78X$w
# These link to no other serial.
except: ["773", "774", "786"]
# Some subfields run two numbers together.
split: '\([^)]*\)[^(]*|^[^(]+'
needs: number
columns:
  role:
    about: own, former (of a record that OCLC merged into this one) or link.
    from:
      - {text: link, where: {code: w}}
      - {text: former, where: [{tag: "019"}, {code: z}]}
      - text: own
  organisation:
    about: Whose number it is. With no sign of that, it is the organisation in the record's 003.
    from:
      - {from: value, steps: [match: '^\(\s*([^)]+?)\s*\)']}
      - {text: DLC, where: {tag: "010"}}
      - {text: CaOONL, where: {tag: "016", ind1: blank}}
      - {from: $2, where: {tag: "016"}}
      - {text: OCoLC, where: {tag: "019"}}
      - {from: value, steps: [match: '^(ocm|ocn|ocl7|on)\s*\d+\s*$', replace: ['.+', OCoLC]]}
      - {from: "003", where: [{tag: "001"}, {role: link}]}
      - {text: local, where: [{tag: "001"}, {role: link}]}
    steps: [lowercase]
  written:
    about: The number without its organisation, spaces and final punctuation.
    from: value
    steps:
      - replace: ['^\([^)]*\)|\s|[.,;\s]+$', ""]
      - lowercase
  number:
    about: The number as it is compared.
    from:
      - {from: written, where: {organisation: ocolc}, steps: [oclc_number]}
      - {from: written, where: {organisation: dlc}, steps: [lccn_spelling]}
      - from: written
  encoded_organisation:
    about: The organisation as it goes into an IRI.
    from: organisation
    steps: [percent_encode]
  encoded_number:
    about: The number as it goes into an IRI.
    from: number
    steps: [percent_encode]
  name:
    about: Both together, as in ocolc:1768407.
    template: $(encoded_organisation):$(encoded_number)
