# yaml-language-server: $schema=../../schemas/table.json
about: One row for each language of a work, or of the original of a translation.
for: record_work
rows:
  - 008/35-37
  - {from: 041$adh, unless: {ind2: "7"}}
# Older records run their codes together, as in gerlat. Any other word stays whole, to be reported.
split: 3 characters
unless: {value: [und, zxx, mul]}
columns:
  code_before:
    about: In an older record, as in 041 1# $aengger, the language of the text before that of the original.
    from: whole_field
    steps: [match: '^0411.\$a([a-z]{3})[a-z]{3}$']
  language:
    about: The work's language, in BCP 47.
    from: value
    unless: [{code: h}, {value: {other than: code_before}}]
    lookup: languages.bcp47
    by: &codes [code, terminology]
  original_language:
    about: The original's language.
    from: value
    where: [{code: h}, {value: {other than: code_before}}]
    lookup: languages.bcp47
    by: *codes
