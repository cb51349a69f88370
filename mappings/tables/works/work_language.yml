# yaml-language-server: $schema=../../schemas/table.json
about: One row for each language of a work, or of the original of a translation.
for: record_work
rows:
  - 008/35-37
  - {from: 041$adh, unless: {ind2: "7"}}
# Older records run their codes together, as in gerlat.
split: '[^\s,;./]{1,3}'
unless: {value: [und, zxx, mul]}
columns:
  language:
    about: The work's language, in BCP 47.
    from: value
    unless: {code: h}
    lookup: languages.bcp47
  original_language:
    about: The original's language.
    from: value
    where: {code: h}
    lookup: languages.bcp47
