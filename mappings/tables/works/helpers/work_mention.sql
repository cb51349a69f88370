-- about: One row for each work that a record describes or names, before any are merged.
-- columns:
--   id: The record's 001.
--   role: own, original, series or subject.
--   member: The name that the work has if it is merged with no other.
--   title: Its title. An original whose title is not told has that of its translation.
--   is_title_told: yes, except for such an original.
--   issn: Its ISSN.
--   is_series: yes for a serial or a series.
WITH mention AS (
    SELECT record, '245' AS field, NULL AS position, 'own' AS role,
        coalesce(CASE WHEN is_translation IS NULL THEN uniform_title END, title) AS title,
        true AS told, issn, is_continuing IS NOT NULL AS series
    FROM own_work LEFT JOIN (SELECT record, issn FROM own_issn) USING (record)
    UNION ALL
    SELECT record, NULL, NULL, 'original', coalesce(original_title, uniform_title, title),
        coalesce(original_title, uniform_title, original_issn) IS NOT NULL, original_issn,
        is_continuing IS NOT NULL
    FROM own_work WHERE is_translation IS NOT NULL
    UNION ALL
    SELECT record, field, position, 'series', title, true, issn, true FROM series_entry
    UNION ALL
    SELECT record, field, position, 'subject', title, true, NULL, false
    FROM subject_heading ANTI JOIN heading_authority USING (record, position)
    WHERE title IS NOT NULL
),
numbered AS (
    SELECT record, field, position, role, title, told, issn, series,
        row_number() OVER (PARTITION BY record ORDER BY position NULLS FIRST, role DESC) - 1 AS n
    FROM mention
)
SELECT record, field, position, id, role,
    printf(if(n < 100, 'W%s%02d', 'W%s~%d'), stem, n) AS member,
    title, if(told, 'yes', NULL) AS is_title_told, issn,
    if(series OR issn IS NOT NULL, 'yes', NULL) AS is_series
FROM numbered JOIN record_stem USING (record)
