# yaml-language-server: $schema=../../schemas/table.json
about: One row for each edition statement, numbering, date or duration that needs no node.
for: bibframe_record
rows: [045$a, "045", "046", "250", {from: 264$c, where: {ind2: "4"}}, 306$a, {from: "362", where: {ind1: "0"}}, "561"]
with_880: "yes"
columns:
  edition:
    about: The edition statement.
    from: $ab
    where: {tag: "250"}
    steps: [trim_isbd]
  copyright:
    about: The copyright date, unless the 008 gives it.
    from: $c
    where: {tag: "264"}
    unless: {008/06: t}
    steps: [swap: [©, ""], swap: [℗, ""], trim_punctuation]
  duration:
    about: The playing time.
    from: $a
    where: {tag: "306"}
    steps: [trim_punctuation, playing_time]
  first_issue:
    about: What stands before the hyphen of a 362. A hyphen in round brackets does not count.
    from: $a
    where: {tag: "362"}
    steps: [match: '^(?:[^-(]|\([^)]*\)?)*', trim_punctuation]
  last_issue:
    about: What stands after it.
    from: $a
    where: {tag: "362"}
    steps: [replace: ['^(?:[^-(]|\([^)]*\)?)*-?', ""], trim_punctuation]
  history:
    about: Who has owned it, unless that is private.
    from: $a
    where: {tag: "561"}
    unless: {ind1: "0"}
  created:
    about: When the Work was made.
    combine: [$k, $l]
    join: /
    where: {tag: "046", $k: present}
    steps: [edtf]
  valid:
    about: When its content holds.
    combine: [$m, $n]
    join: /
    where: {tag: "046", $m: present}
    steps: [edtf]
  period:
    about: The time that it is about.
    from:
      - {from: $a, where: {tag: "045", code: a}, steps: [time_period]}
      - {from: $b, join: /, where: {tag: "045", code: absent, ind1: "2"}, steps: [edtf]}
      - {from: $b, take: each, where: {tag: "045", code: absent, ind1: [blank, "0", "1"]}, steps: [edtf]}
  language:
    about: The language and script of an 880.
    from: language_tag
    steps: [short_language_tag]
