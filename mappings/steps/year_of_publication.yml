# yaml-language-server: $schema=../schemas/steps.json
about: Finds the year in a date. A correction counts, as in 1998 [i.e. 1999] or 5740 [1980].
steps:
  - replace: ['^.*?(?:i\. ?e\.,? ?|^\d{4} \[)(?=(?:1[4-9]|20)\d\d(?!\d))', ""]
  # 20000701 is a day, and -1990 only an end.
  - match: '^(?:[^-]|(?<=[^\W\d])-|(?<=\b\d\d)-|(?<=\b\d)-)*?(?<!\d)(1[4-9]\d\d|20\d\d)(?:[01]\d(?:[0-3]\d)?)?(?!\d)'
