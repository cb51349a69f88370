-- about: One row for each place of publication or reproduction that has a gazetteer entry.
-- columns:
--   issn: The serial's ISSN.
--   role: Publication or Reproduction.
--   slug: The name of the place as it goes into an IRI.
--   geonames: The place's address in GeoNames.
--   latitude: Degrees north. Empty unless there is a longitude too.
--   longitude: Degrees east.
--   country: The name of the country.
WITH place AS (
    SELECT record, 'Publication' AS role, name, slug FROM publication_place
    UNION ALL
    SELECT record, 'Reproduction', name, slug FROM reproduction_place
)
SELECT record, field, position, issn, role, slug, geonames,
    CASE WHEN longitude IS NOT NULL THEN latitude END AS latitude,
    longitude, country
FROM gazetteer_entry JOIN place USING (record, name)
QUALIFY row_number() OVER (PARTITION BY record, role, slug ORDER BY position) = 1
