-- about: One row for each ISSN Centre in codes/issn_centres.csv.
-- columns:
--   code: The centre's code, with _ before one of a single character, as in records.
--   name: Its name.
--   country: The two-letter ISO 3166 code of its country, if that is a known one.
--   country_name: The name of the country.
--   street: Its street address.
--   city: Its city.
--   has_address: yes if there is a street or a city.
--   telephone: Its telephone number.
--   fax: Its fax number.
--   email: Its e-mail address.
--   website: The address of its website.
--   logo: The address of its logo.
--   same_as: Its address in Wikidata or ISNI.
SELECT regexp_replace(code, '^(.)$', '_\1') AS code, centre.name,
    alpha2 AS country, iso.name AS country_name, street, city,
    CASE WHEN coalesce(street, city) IS NOT NULL THEN 'yes' END AS has_address,
    telephone, fax, email, website, logo, same_as
FROM codes.issn_centres AS centre
LEFT JOIN codes.iso_countries AS iso ON upper(centre.country) IN (alpha2, alpha3)
