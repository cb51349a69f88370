# yaml-language-server: $schema=../../schemas/table.json
about: One row for each archive of a serial in the Keepers Registry.
for: serial
rows: "920"
# Libraries use this tag for data of their own, which names no keeper.
where: [{"003": ISSN}, {$h: present}]
columns:
  keeper:
    about: The code of the archiving institution.
    from: $h
    take: first
  keeper_name:
    about: The name of the archiving institution.
    from: $g
  status:
    about: Archived, In Progress or Triggered.
    from: $i
  short_extent:
    about: What is archived, in short.
    from: $j
  full_extent:
    about: What is archived, in full.
    from: $k
  years:
    about: The first and last year archived, as 1985/2007. Two dots stand for a missing one.
    from:
      - template: $($e)/$($f)
      - template: $($e)/..
      - template: ../$($f)
  modified:
    about: The day on which the archive last changed.
    from: $l
    steps: [date]
  url:
    about: Where the archive can be read.
    from: $m
    take: first
  title:
    about: The serial's title, as the keeper gives it.
    from: $c
  publisher:
    about: The serial's publisher, as the keeper gives it.
    from: $d
  first_issn:
    about: An ISSN of the serial, as the keeper gives it.
    from: $a
    unless: {$a: empty}
    steps: [issn_spelling]
  second_issn:
    about: Another ISSN of the serial, as the keeper gives it.
    from: $b
    unless: {$b: empty}
    steps: [issn_spelling]
