# yaml-language-server: $schema=../../schemas/table.json
about: One row for each ISO code in a serial's 044.
for: serial
rows: 044$c
columns:
  iso_country:
    about: The two-letter ISO 3166 code.
    from: $c
    steps: [iso_country_code]
  iso_country_name:
    about: The name of the country.
    from: iso_country
    lookup: iso_countries.name
