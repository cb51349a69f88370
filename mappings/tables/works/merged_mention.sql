-- about: One row for each work that a record describes or names, with the work that it is merged into.
-- columns:
--   role: own, original, series, subject or host.
--   member: The name that it had before.
--   work: The merged work.
--   own_work: The merged work of the record itself.
--   title: The title that this record gives it.
--   issn: Its ISSN.
--   is_series: yes for a serial or a series.
WITH merged AS (
    SELECT record, if(role = 'own', '245', field) AS field, position, role, member, issn, is_series, cluster,
        coalesce(if(role = 'own' AND known.record IS NULL, uniform_title, NULL), title) AS title,
        min(cluster) FILTER (role = 'own') OVER (PARTITION BY record) AS own_work,
        known.record NOTNULL AS is_translation, coalesce(title, issn, known.original) NOTNULL AS is_told
    FROM work_mention JOIN (SELECT DISTINCT member, cluster FROM work_cluster) USING (member)
    LEFT JOIN known_translation AS known USING (record)
),
original AS (
    -- Editions that do not name the original have the one that others name, or else share a nameless one.
    SELECT own_work, arg_min(cluster, (NOT is_told, cluster)) AS work
    FROM merged WHERE role = 'original' AND is_translation GROUP BY own_work
)
SELECT record, field, position, role, member,
    CASE
        WHEN role <> 'original' OR (is_told AND is_translation) THEN cluster
        ELSE coalesce(original.work, own_work)
    END AS work,
    own_work, if(role = 'original' AND NOT is_translation, NULL, title) AS title, issn, is_series
FROM merged LEFT JOIN original USING (own_work)
