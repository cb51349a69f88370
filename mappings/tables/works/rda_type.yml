# yaml-language-server: $schema=../../schemas/table.json
about: One row for each RDA content, media or carrier type, given in $b or else named in $a.
for: record_work
rows:
  - 336$b
  - 337$b
  - 338$b
  - {from: 336$a, where: {$b: absent}}
  - {from: 337$a, where: {$b: absent}}
  - {from: 338$a, where: {$b: absent}}
columns:
  term:
    about: The code or the term.
    from: value
    steps: [trim_name: abbreviations]
  content:
    about: The number of the content type in the RDA Registry.
    from: term
    where: {tag: "336"}
    lookup: content_types.rda_number
    by: &any_language [code, en, de, es, fi, fr, it, sv]
  media:
    about: The number of the media type.
    from: term
    where: {tag: "337"}
    lookup: media_types.rda_number
    by: *any_language
  carrier:
    about: The number of the carrier type.
    from: term
    where: {tag: "338"}
    lookup: carrier_types.rda_number
    by: *any_language
