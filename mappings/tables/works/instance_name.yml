# yaml-language-server: $schema=../../schemas/table.json
about: One row for each further name of an instance, in another script or another language.
for: record_stem
rows:
  - {from: "245", where: [{field: "880", $a: present}, {$a: "*="}, {$h: "*="}, {$b: "= *"}]}
  - {from: "246", where: {ind2: "1"}}
with_880: "yes"
columns:
  name:
    about: The title in an 880, or a parallel title.
    from:
      - {from: $abknp, where: [{field: "880"}, {tag: "246"}], punctuation: isbd}
      - {from: $b, unless: {246 ind2: "1"}, steps: [match: '[^= ][^=]*']}
    steps: [before: " / ", trim_name: abbreviations]
