# yaml-language-server: $schema=../../schemas/table.json
about: One row for each MARC language code of the Work, or of a part or earlier form of it.
for: bibframe_record
rows:
  - 008/35-37
  - {from: 041$abdefghijkmnpqrt, unless: {ind2: "7"}}
  - {from: 377$a, unless: {ind2: "7"}}
split: 3 characters
needs: language
columns:
  language:
    about: The code.
    from: value
    lookup: languages.code
    by: [code, terminology]
  part:
    about: What is in that language, if not the Work itself, as sum for a summary.
    from: code
    where: {tag: "041"}
    lookup: bibframe_languages.type
  property:
    about: What leads from the Work to that part.
    from: code
    where: {tag: "041"}
    steps: [lookup: bibframe_languages.property, expand_prefix]
  class:
    about: The part's class.
    from: code
    where: {tag: "041"}
    steps: [lookup: bibframe_languages.class, expand_prefix]
