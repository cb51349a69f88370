# yaml-language-server: $schema=../../schemas/table.json
about: One row for each instance's publication, which its first statement tells of.
for: record_stem
rows:
  - "260"
  - {from: "264", where: {ind2: ["1", blank]}}
needs: stated
where: {number: "1"}
columns:
  publisher:
    about: The first publisher. Those after it are often distributors.
    from: $b
    take: first
    steps: [clean_name]
  publisher_key:
    about: The publisher, as names are compared.
    from: publisher
    steps: [matching_key]
  own_publisher_key:
    about: The same, unless it is a government printer or another distributor.
    from: publisher_key
    steps: [drop_listed: distributors]
  date:
    about: The date as the statement gives it, without brackets.
    from: $c
    take: first
    steps: [clean_name]
  year:
    about: The year in that date. A correction counts, as in 1998 [i.e. 1999] or 5740 [1980].
    from:
      - {from: $c, steps: [match: '(?:i\. ?e\.,? ?|^\d{4} \[)(1[4-9]\d\d|20\d\d)(?!\d)']}
      - {from: $c, steps: [match: '^[^-]*?(?<!\d)(1[4-9]\d\d|20\d\d)(?!\d)']}
  stated:
    about: Filled if the statement names a publisher, a date or a place.
    from:
      - publisher
      - date
      - {from: $a, take: first, steps: [clean_name]}
  number:
    about: 1, as only the first such statement counts.
    from: row_number
