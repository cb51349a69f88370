-- about: One row for the start of each serial's publication, and one for its end if it has ended.
-- columns:
--   issn: The serial's ISSN.
--   milestone: Start or End.
--   year: The year in the 008, with u for an unknown digit. Empty if no digit is known.
--   earliest: The first year that this can be.
--   latest: The last year that this can be.
WITH coded AS (
    SELECT record, issn, 'Start' AS milestone, start_date AS written FROM resource
    UNION ALL
    SELECT record, issn, 'End', end_date
    FROM resource
    WHERE publication_status = 'd'
        OR record IN (SELECT record FROM pressoo_numbering WHERE last_issue IS NOT NULL)
)
SELECT record, '008' AS field, issn, milestone,
    nullif(regexp_extract(written, '^[12][0-9u]{3}$'), '') AS year,
    replace(year, 'u', '0') AS earliest,
    replace(year, 'u', '9') AS latest
FROM coded
