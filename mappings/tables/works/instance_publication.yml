# yaml-language-server: $schema=../../schemas/table.json
about: One row for each instance's publication, which its first statement tells of.
for: record_stem
rows:
  - "260"
  - {from: "264", where: {ind2: ["1", blank]}}
needs: stated
where: {number: "1"}
columns:
  first_name:
    about: The first name in $b. Those after it are often distributors.
    from: $b
    take: first
    steps: [clean_name]
  first_key:
    about: The same, as names are compared.
    from: first_name
    steps: [matching_key]
  own_key:
    about: The same, unless it is a government printer or the like.
    from: first_key
    steps: [drop_listed: distributors]
  publisher:
    about: That name without what is no part of it. Empty for a distributor.
    from: $b
    take: first
    steps: [publisher_name]
  distributor:
    about: That name, if it is not the publisher's.
    from: first_name
    where: {publisher: absent}
    steps: [replace: ['(?i)^(?:for sale by|available from|distributed by|sold by) (?:the )?|[,(] ?\w+\W*$', ""]]
  town:
    about: The first place, as names are compared.
    from: $a
    take: first
    steps: [place_name, matching_key]
  country:
    about: The code of that place's country or state.
    from: 008/15-17
    unless: {008/15-17: [xx, vp, "xx#"]}
    steps: [match: '^[a-z]{2,3}$']
  year:
    about: The year of publication.
    from: $c
    steps: [year_of_publication]
  stated:
    about: Filled if the statement names a publisher, a date or a place.
    from: [first_name, {from: $c, steps: [clean_name]}, {from: $a, steps: [clean_name]}]
    take: first
  number:
    about: 1, as only the first such statement counts.
    from: row_number
