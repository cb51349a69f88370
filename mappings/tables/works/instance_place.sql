-- about: One row for each place of an instance's publication, with the place that it is merged into.
-- columns:
--   stem: The stem of the instance's IRI.
--   member: The name that it had before.
--   place: The merged place's name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
--   name: Its name, in one of its rows.
WITH usual AS (
    -- Nine in ten places of this name are in this country, so one without a code is taken to be.
    SELECT key, CASE WHEN max(n) >= 0.9 * sum(n) THEN arg_max(country, n) END AS usual
    FROM (SELECT key, country, count(*) AS n FROM place_mention WHERE country NOTNULL GROUP BY ALL)
    GROUP BY key
),
placed AS (
    SELECT record, field, position, stem, member, name, place_mention.key,
        coalesce(country, usual, if(usual.key IS NULL, '', member)) AS area,
        area = coalesce(usual, '') AS is_usual
    FROM place_mention LEFT JOIN usual USING (key)
),
merged AS (SELECT key, area, min(member) AS first FROM placed GROUP BY ALL)
SELECT record, placed.field, placed.position, stem, member,
    CASE WHEN address IS NULL THEN first END AS place, address,
    CASE WHEN member = first THEN coalesce(authority_name, placed.name) END AS name
FROM placed JOIN merged USING (key, area) LEFT JOIN (
    SELECT member AS matched, true AS usual, authority AS address, authority_name
    FROM authority_match WHERE kind = 'place' AND authority LIKE '%:%' AND authority NOT LIKE '% %'
) ON matched = member AND usual = is_usual
