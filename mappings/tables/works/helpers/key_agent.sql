-- about: One row for each name that goes with a record's title in a key.
-- columns:
--   name: The main author. Without one, each contributor; for a generic title, all of them as one.
WITH agent AS (
    SELECT record, position, key, role,
        min(position) FILTER (role = 'main') OVER (PARTITION BY record) AS main,
        coalesce(uniform_key, distinctive) IS NULL AS is_generic
    FROM agent_heading JOIN own_work USING (record)
    WHERE role IN ('main', 'contributor', 'other contributor')
),
contributor AS (
    SELECT record, key, is_generic FROM agent
    WHERE main IS NULL AND key NOT IN (SELECT key FROM codes.distributors WHERE key IS NOT NULL)
)
SELECT record, key AS name FROM agent WHERE position = main
UNION ALL
SELECT DISTINCT record, key FROM contributor WHERE NOT is_generic
UNION ALL
SELECT record, string_agg(DISTINCT key, ', ' ORDER BY key) FROM contributor WHERE is_generic
GROUP BY record
UNION ALL
-- A uniform title that stands as the main entry is made to be unique, so it needs no name.
SELECT record, NULL FROM own_work
WHERE uniform_key IS NOT NULL AND record NOT IN (SELECT record FROM agent WHERE position = main)
