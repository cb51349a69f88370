-- about: One row for each translation, with what its own record and those of other editions show of it.
-- columns:
--   original: The title of its original, as titles are compared.
--   language: Its language, if that is coded.
--   translators: Its translators, as they are compared.
--   is_set_apart: yes for a collection that bears the title of a single work.
WITH stated AS (
    SELECT record, transcribed, title_key, language AS coded, original_language, is_collection, noted_key,
        sure, perhaps, year, publisher_key, is_translation NOTNULL AS is_told,
        coalesce(uniform_key, original_key) AS named,
        -- Without an author or a uniform title, a record is compared with no other.
        coalesce(author, if(uniform_key IS NULL, stem, '')) AS author
    FROM translation LEFT JOIN (FROM work_author WHERE role = 'own') USING (record)
),
told AS (
    SELECT stated.*, coalesce(coded, only_language) AS language
    FROM stated LEFT JOIN (
        SELECT author, transcribed, is_told, min(coded) AS only_language FROM stated
        WHERE is_told GROUP BY ALL HAVING min(coded) = max(coded)
    ) USING (author, transcribed, is_told)
),
vote AS (
    SELECT author, coalesce(named, noted_key, transcribed) AS work,
        CASE WHEN is_told THEN if(coalesce(named, noted_key) NOTNULL, original_language, NULL)
            WHEN coalesce(named, title_key) = title_key THEN language END AS home,
        count(*) AS n, min(year) AS year, min(language) FILTER (NOT is_told) AS one,
        max(language) FILTER (NOT is_told) AS another
    FROM told GROUP BY ALL
),
home AS (
    -- A work's own language is the one that most records give it.
    SELECT author, work, home, min(one) OVER same <> max(another) OVER same AS has_several
    FROM vote WINDOW same AS (PARTITION BY author, work)
    QUALIFY row_number() OVER (same ORDER BY home IS NULL, n DESC, year, home) = 1
),
placed AS (
    SELECT told.*, concat(told.author, ' / ', transcribed, ' / ', language) AS edition,
        is_told OR coalesce(language <> home, language NOTNULL AND has_several, false) AS is_foreign
    FROM told LEFT JOIN home ON home.author = told.author AND work = coalesce(named, transcribed)
),
alike AS (
    -- Translations of one author, title and language show each other's original.
    SELECT edition, min(named) NOTNULL AS is_named,
        CASE
            WHEN min(named) = max(named) THEN min(named)
            WHEN min(named) IS NULL AND min(noted_key) = max(noted_key) THEN min(noted_key)
        END AS shown,
        bool_or(original_language NOTNULL OR coalesce(named, noted_key) <> title_key) AS is_evident
    FROM placed WHERE is_foreign AND transcribed NOTNULL GROUP BY edition
),
translated AS (
    SELECT record, edition, language, sure, perhaps, year, publisher_key,
        coalesce(named, if(is_collection IS NULL, coalesce(shown, noted_key), NULL)) AS original,
        is_collection NOTNULL AND named IS NULL AND is_named AS is_set_apart
    FROM placed LEFT JOIN alike USING (edition) WHERE is_foreign OR (is_evident AND named IS NULL)
),
recognised AS (
    -- Of the added names without a role, the translator is the one that another edition calls so.
    SELECT edition, perhaps, min(sure) AS translators
    FROM (SELECT DISTINCT edition, perhaps FROM translated WHERE perhaps NOTNULL)
    JOIN (SELECT DISTINCT edition, sure FROM translated WHERE sure NOTNULL) USING (edition)
    WHERE list_has_all(split(perhaps, ', '), split(sure, ', '))
    GROUP BY ALL HAVING count(*) = 1
),
credited AS (
    SELECT translated.*, coalesce(sure, translators, perhaps) AS translators
    FROM translated LEFT JOIN recognised USING (edition, perhaps)
),
only_one AS (
    SELECT edition, min(sure) AS translators, min(year) AS since FROM credited
    WHERE translators NOTNULL GROUP BY edition HAVING min(translators) = max(translators)
),
publisher_one AS (
    SELECT edition, publisher_key, min(sure) AS translators FROM credited
    WHERE translators NOTNULL GROUP BY ALL HAVING min(translators) = max(translators)
)
SELECT record, original, language, if(is_set_apart, 'yes', NULL) AS is_set_apart,
    -- An edition that names nobody is by the only translator that its publisher has for the title,
    -- or by the only one of all, unless it is older than all that name them.
    coalesce(credited.translators, publisher_one.translators,
        if(year < since, NULL, only_one.translators)) AS translators
FROM credited LEFT JOIN only_one USING (edition) LEFT JOIN publisher_one USING (edition, publisher_key)
