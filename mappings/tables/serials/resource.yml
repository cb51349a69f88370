# yaml-language-server: $schema=../../schemas/table.json
about: One row for each serial, with what its leader and 008 say.
for: serial
rows: record
columns:
  record_type:
    about: The type of material, as a code.
    from: LDR/06
    lookup: record_types.code
  publication_status:
    about: c for current, d for ceased, u for unknown.
    from: 008/06
    unless: {008/06: blank}
    lookup: publication_statuses.code
  start_date:
    about: The first year, with u for an unknown digit.
    from: 008/07-10
    unless: {008/07-10: ["0000", "9999"]}
  end_date:
    about: The last year, or 9999 while the serial goes on.
    from: 008/11-14
    # With these types of date, the second is a day, a copyright or the like.
    unless: [{008/06: [e, p, q, r, t]}, {008/11-14: "0000"}]
  country:
    about: The MARC code of the country of publication.
    from: 008/15-17
    lookup: countries.country
  country_name:
    about: The name that goes with the MARC code.
    from: country
    lookup: countries.name
  iso_country:
    about: The two-letter ISO 3166 code of the first country in 044, or else of the MARC code.
    from:
      # listed_country reports what is wrong in 044.
      - {from: 044$c, take: first usable, steps: [iso_country_code], quiet: "yes"}
      - {from: country, lookup: countries.iso}
  iso_country_name:
    about: The name that goes with the ISO code.
    from: iso_country
    lookup: iso_countries.name
  has_country:
    about: yes if either code is known.
    text: "yes"
    where: [{country: present}, {iso_country: present}]
  frequency:
    about: The frequency, where Dublin Core has a term for it.
    from: 008CR/18
    lookup: frequencies.term
  frequency_text:
    about: unknown or other, for which Dublin Core has no term.
    from: 008CR/18
    lookup: frequencies.text
  regularity:
    about: The regularity, as a code.
    from: 008CR/19
    unless: {008CR/19: blank}
    lookup: regularities.code
  kind:
    about: database, book series, website or newspaper. Empty for other serials.
    from: 008CR/21
    lookup: serial_types.kind
  original_form:
    about: The form in which it was first published, as a code.
    from: 008CR/22
    lookup: original_forms.code
  item_form:
    about: The form of the item described, as a code.
    from: 008CR/23
    lookup: item_forms.term
  script:
    about: The script of the title, as a code.
    from: 008CR/33
    lookup: scripts.code
