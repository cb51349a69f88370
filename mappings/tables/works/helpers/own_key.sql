-- about: One row for each key of a record's own work, and of the original of a translation.
-- columns:
--   role: own or original.
--   key: The title and a name. A translation's key has its language and translators too.
WITH name AS (
    SELECT record, name FROM key_agent
    -- A uniform title that stands as the main entry is made to be unique, so it needs no name.
    UNION SELECT record, NULL FROM key_agent WHERE main IS NULL AND uniform_key IS NOT NULL
),
titled AS (FROM own_work JOIN name USING (record)),
translated AS (
    SELECT record, name, translators, transcribed, coalesce(uniform_key, original_key) AS original,
        concat(' / ' || name, ' / in ', language_key, ' by ' || translators) AS ending
    FROM translation JOIN name USING (record)
)
SELECT record, 'own' AS role,
    coalesce(uniform_key, transcribed) || concat(' / ' || name,
        -- Documents of one title and year are not editions if the government numbers them apart.
        CASE WHEN min(document_number) OVER same <> max(document_number) OVER same
            THEN ' / no. ' || document_number END
    ) AS key
FROM titled WHERE is_translation IS NULL
WINDOW same AS (PARTITION BY coalesce(uniform_key, transcribed), name, year)
UNION ALL
SELECT record, 'original', original || concat(' / ' || name)
FROM translated WHERE original IS NOT NULL
UNION ALL
-- With no translator to go by, translations that differ in title are not known to be the same.
SELECT record, 'own', concat(original, ' = ' || if(translators IS NULL, transcribed, NULL), ending)
FROM translated WHERE original IS NOT NULL
UNION ALL
-- Editions that do not name their original join those that do, if these agree on it.
SELECT record, 'own', transcribed || ending FROM translated WHERE name IS NOT NULL
WINDOW alike AS (PARTITION BY transcribed, ending)
QUALIFY original IS NULL OR min(original) OVER alike = max(original) OVER alike
