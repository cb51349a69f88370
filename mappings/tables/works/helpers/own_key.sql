-- about: One row for each key of a record's own work, and of the original of a translation.
-- columns:
--   role: own or original.
--   key: The title and a name. A translation's key has its language and translators too.
WITH titled AS (
    SELECT record, name, is_translation, language_key, translators, year, document_number,
        uniform_key, original_key,
        title_key || concat(' ' || subtitle_key, if(is_summary IS NULL, '', ' (summary)'),
            -- "Annual report" is a new work each year, unless it is a serial.
            CASE WHEN distinctive IS NULL AND is_continuing IS NULL
                THEN ' (' || coalesce(year, own_work.stem) || ')' END
        ) AS transcribed
    FROM own_work
    JOIN key_agent USING (record)
    LEFT JOIN translation_key USING (record)
    LEFT JOIN instance_year USING (record)
),
translation AS (
    SELECT record, name, translators, transcribed, coalesce(uniform_key, original_key) AS original,
        concat(' / ' || name, ' / in ', language_key, ' by ' || translators) AS ending
    FROM titled WHERE is_translation IS NOT NULL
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
FROM translation WHERE original IS NOT NULL
UNION ALL
-- With no translator to go by, translations that differ in title are not known to be the same.
SELECT record, 'own', concat(original, ' = ' || if(translators IS NULL, transcribed, NULL), ending)
FROM translation WHERE original IS NOT NULL
UNION ALL
-- Editions that do not name their original join those that do, if these agree on it.
SELECT record, 'own', transcribed || ending FROM translation WHERE name IS NOT NULL
WINDOW alike AS (PARTITION BY transcribed, ending)
QUALIFY original IS NULL OR min(original) OVER alike = max(original) OVER alike
