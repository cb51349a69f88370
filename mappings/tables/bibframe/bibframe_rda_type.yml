# yaml-language-server: $schema=../../schemas/table.json
about: One row for each content, media or carrier type. Where a record lacks the 33X, its 007 and 008 stand in.
for: bibframe_record
rows:
  - 336-338$b
  - {from: 336-338$a, where: {$b: absent}}
  - 007/00-01
  - {from: 008BK/23, unless: {value: blank, "007": present}}
  - {from: 008CF/23, unless: &blank {value: blank}}
  - from: 008CR/23
    unless: *blank
  - from: 008MU/23
    unless: *blank
  - from: 008MX/23
    unless: *blank
  - from: 008MP/29
    unless: *blank
  - from: 008VM/29
    unless: *blank
where: [{content: present}, {media: present}, {carrier: present}]
columns:
  entry:
    about: The code of a 007 or 008, as codes/bibframe_rda_defaults.csv has it.
    from:
      - {template: 007 $(value), where: {tag: "007"}}
      - {template: 008 $(value), unless: {tag: 33X}}
  content:
    about: The code of the content type.
    from:
      - {from: value, where: {tag: "336"}, steps: [trim_punctuation], lookup: content_types.code, by: &words [code, en, de, es, fi, fr, it, sv]}
      - {from: entry, where: {"336": absent}, lookup: bibframe_rda_defaults.content}
  media:
    about: The code of the media type.
    from:
      - from: value
        where: {tag: "337"}
        steps: [trim_punctuation]
        lookup: media_types.code
        by: *words
      - {from: entry, where: {"337": absent}, lookup: bibframe_rda_defaults.media}
  carrier:
    about: The code of the carrier type.
    from:
      - from: value
        where: {tag: "338"}
        steps: [trim_punctuation]
        lookup: carrier_types.code
        by: *words
      - {from: entry, where: {"338": absent}, lookup: bibframe_rda_defaults.carrier}
  content_label:
    about: The content type in English.
    from: content
    lookup: content_types.en
  media_label:
    about: The media type in English.
    from: media
    lookup: media_types.en
  carrier_label:
    about: The carrier type in English.
    from: carrier
    lookup: carrier_types.en
