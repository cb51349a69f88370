-- about: One row for each key of each work that a record describes or names.
-- columns:
--   id: The record's 001.
--   role: own, original, series or subject.
--   member: The name that the work has if it is merged with no other.
--   title: Its title.
--   key: Works that share a key are merged. Empty for a work that has none.
--   rank: 1 for a record's own work, which comes first in naming a merged work.
WITH titled AS (
    SELECT record, 0 AS position, role, key FROM own_key
    UNION ALL
    SELECT record, position, role, key FROM work_mention WHERE position IS NOT NULL
)
SELECT DISTINCT work.record, if(work.role = 'own', '245', field) AS field, work.position, id, work.role, member, title,
    -- An ISSN is the only key of a work that has one, so no work can get two.
    coalesce('ISSN ' || issn, if(is_series IS NULL, '', 'series: ') || titled.key) AS key,
    if(work.role = 'own', 1, 2) AS rank
FROM work_mention AS work LEFT JOIN titled ON titled.record = work.record
    AND titled.position = coalesce(work.position, 0) AND titled.role = work.role
