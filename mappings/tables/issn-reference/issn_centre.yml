# yaml-language-server: $schema=../../schemas/table.json
about: One row for each ISSN Centre in codes/issn_centres.csv, with that list's columns.
rows: codes/issn_centres
columns:
  code:
    about: The centre's code, as in records.
    from: code
    steps: [centre_code]
  country:
    about: The two-letter ISO 3166 code of its country, if that is a known one.
    from: country
    lookup: iso_countries.alpha2
    by: [alpha2, alpha3]
    quiet: "yes"
  country_name:
    about: The name of the country.
    from: country
    lookup: iso_countries.name
  has_address:
    about: yes if there is a street or a city.
    text: "yes"
    where: [{street: present}, {city: present}]
