-- about: One row for each series of a record. A 490 counts only if no heading stands for it.
-- columns:
--   title: The title of the series.
--   title_key: The same, as titles are compared.
--   distinctive: The title key, unless it is generic.
--   names_issuer: Filled if the title says whose series it is.
--   issn: Its ISSN. A heading without one takes that of its own 490.
WITH field AS (
    SELECT record, field, position, kind, title, title_key, distinctive, names_issuer, issn,
        count(*) FILTER (kind = 'heading') OVER (PARTITION BY record) AS headings,
        count(*) FILTER (kind = 'traced') OVER (PARTITION BY record) AS traced
    FROM series_heading
),
pair AS (
    SELECT record, heading.position AS heading, statement.position AS statement,
        heading.issn AS own, statement.issn AS stated
    FROM field AS heading JOIN field AS statement USING (record)
    WHERE heading.kind = 'heading' AND statement.kind <> 'heading' AND (
        heading.title_key = statement.title_key OR heading.issn = statement.issn
        OR (statement.kind = 'traced' AND heading.headings = 1 AND heading.traced = 1)
    )
),
heading AS (
    SELECT record, heading AS position,
        coalesce(min(own), CASE WHEN min(stated) = max(stated) THEN min(stated) END) AS issn
    FROM pair GROUP BY ALL
),
stood_for AS (
    SELECT record, statement AS position
    FROM pair JOIN heading USING (record)
    WHERE heading.position = pair.heading AND (stated IS NULL OR stated = heading.issn)
    UNION ALL
    SELECT record, position FROM field
    WHERE kind = 'traced' AND issn IS NULL AND headings >= traced
)
SELECT record, field, position, title, title_key, distinctive, names_issuer,
    coalesce(heading.issn, field.issn) AS issn
FROM field LEFT JOIN heading USING (record, position) ANTI JOIN stood_for USING (record, position)
