# yaml-language-server: $schema=../../schemas/table.json
about: One row for each coded area that the Work is about, or in which it was recorded.
for: bibframe_record
rows: [043$a, {from: 052$ab, where: {ind1: blank}}, 033$bc]
needs: area
columns:
  map_class:
    about: The area's number in class G of the LC Classification.
    from:
      - {from: $a, take: first, where: {tag: "052"}}
      - {from: $b, take: nearest above, where: {code: c}}
      - {from: value, where: {tag: "033"}}
    steps: [match: '^G?([0-9]{4,6})']
  cutter:
    about: The subarea.
    from: value
    where: [{tag: "052", code: b}, {code: c}]
    steps: [match: '[A-Z][0-9]+']
  area_code:
    about: The geographic area code, without its filling hyphens.
    from: value
    where: {tag: "043"}
    steps: [lowercase, require: ['[a-z][a-z-]{0,6}', a geographic area code], match: '.*[a-z]']
  area:
    about: The area's IRI.
    from:
      - template: locvoc:geographicAreas/$(area_code)
      - template: locauth:classification/G$(map_class).$(cutter)
      - {template: locauth:classification/G$(map_class), where: [{tag: "052", $b: absent}, {tag: "033", $c: absent}]}
    steps: [expand_prefix]
  capture:
    about: For a 033, what names its node.
    from: field_id
    where: {tag: "033"}
