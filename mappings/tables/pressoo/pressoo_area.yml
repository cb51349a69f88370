# yaml-language-server: $schema=../../schemas/table.json
about: One row for each country of publication in a serial's 044.
for: serial
rows: 044$ac
columns:
  iso_country:
    about: The two-letter ISO 3166 code of the country.
    from:
      - {from: value, where: {code: a}, lookup: countries.iso}
      - {from: value, where: {code: c}, steps: [iso_country_code]}
  iso_country_name:
    about: The name that goes with the code.
    from: iso_country
    lookup: iso_countries.name
