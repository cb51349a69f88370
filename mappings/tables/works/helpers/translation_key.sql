-- about: One row for each translation, with what tells it from other translations of its original.
-- columns:
--   translators: Its translators, as they are compared. Empty if the record names none.
WITH added AS (
    SELECT DISTINCT record, coalesce(short_key, key) AS name,
        role = 'translator' OR coalesce(contains(
            ' ' || translation_statement || ' ', ' ' || regexp_replace(short_key, ' .$', '') || ' '
        ), false) AS translates,
        role = 'contributor' AND kind = 'person' AS may_translate
    FROM agent_heading JOIN own_work USING (record)
    WHERE is_translation IS NOT NULL AND field LIKE '7%'
),
named AS (
    SELECT record,
        string_agg(DISTINCT name, ', ' ORDER BY name) FILTER (translates) AS surely,
        string_agg(DISTINCT name, ', ' ORDER BY name) FILTER (may_translate) AS perhaps
    FROM added GROUP BY record
)
SELECT record, coalesce(surely, translation_statement, perhaps) AS translators
FROM own_work LEFT JOIN named USING (record)
WHERE is_translation IS NOT NULL
