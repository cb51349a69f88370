-- about: One row for each work that a record describes or names, with the work that it is merged into.
-- columns:
--   role: own, original, series or subject.
--   member: The name that it had before.
--   work: The merged work.
--   own_work: The merged work of the record itself.
--   title: The title that this record gives it.
--   is_title_told: yes, unless that is the title of a translation.
--   issn: Its ISSN.
--   is_series: yes for a serial or a series.
WITH merged AS (
    SELECT record, field, position, role, member, title, is_title_told, issn, is_series, cluster,
        min(cluster) FILTER (role = 'own') OVER (PARTITION BY record) AS own_work
    FROM work_mention JOIN (SELECT DISTINCT member, cluster FROM work_cluster) USING (member)
),
original AS (
    -- A translation has one original, although only some of its editions may name it.
    SELECT own_work, arg_min(cluster, (is_title_told IS NULL, cluster)) AS work
    FROM merged WHERE role = 'original' GROUP BY own_work
)
SELECT record, field, position, role, member,
    if(role = 'original', original.work, cluster) AS work,
    own_work, title, is_title_told, issn, is_series
FROM merged LEFT JOIN original USING (own_work)
WHERE role <> 'original' OR is_title_told IS NULL OR cluster = original.work
