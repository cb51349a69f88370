-- about: One row for each key of a record's own work, and of the originals of a translation.
-- columns:
--   role: own or original.
--   work_position: The place of the field that names a further original, or 0.
--   key: The title and a name. A translation's key has its language and translators too.
WITH name AS (
    SELECT record, name FROM key_agent
    -- A uniform title that stands as the main entry is made to be unique, so it needs no name.
    UNION SELECT record, NULL FROM key_agent WHERE main IS NULL AND uniform_key IS NOT NULL
),
plain AS (
    SELECT record, coalesce(uniform_key, transcribed) || concat(' / ' || name) AS key, year, document_number
    FROM own_work JOIN name USING (record) ANTI JOIN known_translation USING (record)
),
translated AS (
    -- A record that has the translator in a heading and in its statement joins both spellings.
    SELECT record, name, original, original || concat(' + ' || further_originals) AS originals,
        transcribed || if(is_set_apart IS NULL, '', ' (collection)') AS title,
        unnest(list_distinct([concat(known.translators), translation.translators])) AS credited,
        concat(' / ' || name, ' / in ', coalesce(known.language, language_key), ' by ' || nullif(credited, '')) AS ending
    FROM translation JOIN known_translation AS known USING (record) JOIN name USING (record)
)
SELECT record, 'own' AS role, 0 AS work_position,
    -- Documents of one title and year are not editions if the government numbers them apart.
    key || concat(CASE WHEN min(document_number) OVER same <> max(document_number) OVER same
        THEN ' / no. ' || document_number END) AS key
FROM plain WINDOW same AS (PARTITION BY key, year)
UNION ALL
SELECT record, 'original', 0, original || concat(' / ' || name) FROM translated WHERE original NOTNULL
UNION ALL
SELECT record, 'original', position, title_key || concat(' / ' || name)
FROM related_work JOIN name USING (record) WHERE role = 'original'
UNION ALL
-- With no translator to go by, translations that differ in title are not known to be the same.
SELECT record, 'own', 0, concat(originals, ' = ' || if(credited = '', title, NULL), ending)
FROM translated WHERE original NOTNULL
UNION ALL
-- Editions that do not name their original join those that do, if these agree on it.
SELECT record, 'own', 0, title || ending FROM translated WHERE name NOTNULL
WINDOW alike AS (PARTITION BY title, ending)
QUALIFY original IS NULL OR min(originals) OVER alike = max(originals) OVER alike
