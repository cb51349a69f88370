-- about: One row for each key of each work that a record describes or names.
-- columns:
--   id: The record's 001.
--   role: own, original, series, subject or host.
--   member: The name that the work has if it is merged with no other.
--   title: Its title.
--   key: Works that share a key are merged. Empty for a work that has none.
--   rank: Which comes first in naming a merged work, 1 being a record's own and 3 one without a title.
WITH mention AS (
    SELECT record, field, position, coalesce(position, 0) AS work_position, id, role, member, title,
        title_key, key, issn, if(is_series IS NULL, '', 'series: ') AS start
    FROM work_mention
    WHERE role <> 'original' OR is_coded_translation NOTNULL OR position NOTNULL
        OR record IN (SELECT record FROM known_translation WHERE original NOTNULL)
),
owner AS (
    SELECT number, min(record) AS target FROM (
        SELECT record, number FROM record_number WHERE field < '100'
        UNION ALL SELECT record, lower(id) FROM record_stem
    ) SEMI JOIN (FROM record_number WHERE field > '100') USING (number)
    GROUP BY number HAVING min(record) = max(record)
),
link AS (
    -- A $w leads to the work of the one record with that number, or else to others with that $w.
    SELECT link.record, link.position AS work_position, arg_min(target, (own_work.stem, number)) AS target,
        coalesce(arg_min(coalesce('ISSN ' || issn, 'record ' || own_work.stem), (own_work.stem, number)),
            'record ' || min(number)) AS link
    FROM record_number AS link LEFT JOIN owner USING (number)
    LEFT JOIN own_work ON own_work.record = target
    WHERE field > '100' GROUP BY ALL
),
titled AS (
    SELECT member, link,
        start || CASE role
            WHEN 'subject' THEN title_key || concat(' / ' || author)
            ELSE coalesce(own_key.key, mention.key)
        END AS key
    FROM mention LEFT JOIN own_key USING (record, role, work_position)
    LEFT JOIN work_author USING (record, role, work_position) LEFT JOIN link USING (record, work_position)
    WHERE issn IS NULL
),
keyed AS (
    -- An ISSN is the only key of a work that has one, so no work can get two.
    SELECT member, 'ISSN ' || issn AS key FROM mention WHERE issn NOTNULL
    UNION SELECT member, link FROM titled WHERE link NOTNULL
    UNION SELECT member, 'record ' || stem FROM work_mention
    WHERE role = 'own' AND issn IS NULL AND record IN (SELECT target FROM link)
    -- Series of one title and publisher are two if their links say so.
    UNION SELECT member, key FROM titled WHERE key NOTNULL AND (link IS NULL OR key NOT IN (
        SELECT key FROM titled WHERE key NOTNULL GROUP BY key HAVING min(link) <> max(link)
    ))
)
SELECT record, if(role = 'own', '245', field) AS field, position, id, role, member, title, keyed.key,
    CASE WHEN role = 'own' THEN 1 WHEN title NOTNULL THEN 2 ELSE 3 END AS rank
FROM mention LEFT JOIN keyed USING (member)
-- A host that is only a number of a record that is not here cannot be described.
WHERE role <> 'host' OR coalesce(title, issn) NOTNULL
    OR (record, position) IN (SELECT (record, work_position) FROM link WHERE target NOTNULL)
