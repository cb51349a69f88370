# yaml-language-server: $schema=../../schemas/table.json
about: One row for each country of publication of a serial, by its ISO code.
for: serial
rows: record
needs: iso_country
columns:
  iso_country:
    about: The two-letter ISO 3166 code, from 044 or else from the MARC code.
    from:
      - {from: 044$c, take: each, steps: [iso_country_code]}
      - {from: 008/15-17, lookup: countries.iso, quiet: "yes"}
  iso_country_name:
    about: The name of the country.
    from: iso_country
    lookup: iso_countries.name
