# yaml-language-server: $schema=../../schemas/table.json
about: One row for each code in a 006, 007, 008 or 047 that codes/bibframe_codes.csv lists.
for: bibframe_record
rows: [
  007/01, 007/03, 007/04, 007/05, 007/06, 007/07, 007/08, 007/09, 007/10, 007/11, 007/12, 007/13,
  008BK/18, 008BK/19, 008BK/20, 008BK/21, 008BK/22, 008BK/23, 008BK/24, 008BK/25, 008BK/26,
  008BK/27, 008BK/28, 008BK/29, 008BK/30, 008BK/31, 008BK/33, 008BK/34,
  008CF/22, 008CF/26, 008CF/28,
  008CR/18, 008CR/19, 008CR/21, 008CR/23, 008CR/24, 008CR/25, 008CR/26, 008CR/27, 008CR/28,
  008CR/29, 008CR/33,
  008MP/18, 008MP/19, 008MP/20, 008MP/21, 008MP/22-23, 008MP/28, 008MP/29, 008MP/31, 008MP/33,
  008MP/34,
  008MU/18-19, 008MU/20, 008MU/22, 008MU/23, 008MU/24, 008MU/25, 008MU/26, 008MU/27, 008MU/28,
  008MU/29, 008MU/30, 008MU/31,
  008MX/23,
  008VM/22, 008VM/28, 008VM/29, 008VM/33, 008VM/34,
  {from: 047$a, where: {ind2: blank}}]
where: {of: present}
unless: {class: absent, 300$c: present}
columns:
  place:
    about: The position, or the one that has the same codes, as 008BK/22 for 008MU/22.
    from:
      - {template: 007$(007/00)/$(code), where: {tag: "007"}}
      - template: $(tag)/$(code)
    steps: [replace_listed: bibframe_positions]
  entry:
    about: The place and the code, as the list has them.
    template: $(place) $(value)
  of:
    about: What the code describes. Work, Instance, or Cartographic for a map's relief and projection.
    from: entry
    lookup: bibframe_codes.of
    quiet: "yes"
  property:
    about: The property.
    from: entry
    steps: [lookup: bibframe_codes.property, expand_prefix]
  class:
    about: The class of the term. Dimensions have none, and give way to a 300 $c.
    from: entry
    steps: [lookup: bibframe_codes.class, expand_prefix]
  term:
    about: The IRI that stands for the code.
    from: entry
    steps: [lookup: bibframe_codes.term, expand_prefix]
  second_term:
    about: Another, where the code says two things, such as plastic with metal.
    from: entry
    steps: [lookup: bibframe_codes.also, expand_prefix]
  label:
    about: The code in words.
    from: entry
    lookup: bibframe_codes.label
