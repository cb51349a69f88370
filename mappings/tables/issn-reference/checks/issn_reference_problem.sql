-- about: One row for each mistake in the lists of centres, contact points and keepers.
-- columns:
--   value: What to look for in the list.
--   kind: The kind of problem.
--   message: What to do about it.
WITH listed AS (
    SELECT 'codes/issn_centres.csv' AS field, code, name FROM issn_centre
    UNION ALL
    SELECT 'codes/keepers.csv', code, name FROM codes.keepers
),
contact AS (SELECT 'codes/issn_centre_contacts.csv' AS field, * FROM codes.issn_centre_contacts)
SELECT NULL AS record, field, name AS value,
    'incomplete row' AS kind, 'This row has no code, so it is left out.' AS message
FROM listed WHERE code IS NULL
UNION ALL
SELECT NULL, field, code,
    'repeated code', 'Several rows have this code, so they describe one body. Keep one row.'
FROM listed GROUP BY field, code HAVING count(code) > 1
UNION ALL
SELECT NULL, 'codes/issn_centres.csv', country,
    'unknown code', 'This is not in codes/iso_countries.csv, so the centre gets no country.'
FROM codes.issn_centres ANTI JOIN codes.iso_countries ON upper(country) IN (alpha2, alpha3)
WHERE country IS NOT NULL
UNION ALL
SELECT NULL, field, centre,
    'incomplete row', 'This contact point has no name, so it is left out.'
FROM contact WHERE name IS NULL
UNION ALL
SELECT NULL, field, coalesce(centre, name),
    'unknown centre', 'The centre is not in codes/issn_centres.csv, so this contact is left out.'
FROM contact ANTI JOIN issn_centre ON code IN (centre, '_' || centre)
UNION ALL
SELECT NULL, field, main,
    'unknown code', 'Write yes in "main" for the main contact point, and nothing for the others.'
FROM contact WHERE lower(main) NOT IN ('yes', 'no')
