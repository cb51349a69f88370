-- about: One row for each ISSN said to be cancelled in favour of another, by either record.
-- columns:
--   cancelled: The cancelled ISSN.
--   successor: The ISSN to use instead.
--   standing: undescribed or withdrawn, as the cancelled ISSN has no record of its own or one that
--     agrees. contradicted if its record says that it is valid.
WITH told AS (
    SELECT record, field, position, cancelled, issn AS successor FROM cancelled_issn
    UNION ALL
    SELECT record, field, position, issn, successor FROM successor_issn
)
SELECT told.*,
    CASE
        WHEN own.identifier_status = 'Valid' OR cancelled = successor THEN 'contradicted'
        WHEN own.issn IS NULL THEN 'undescribed'
        ELSE 'withdrawn'
    END AS standing
FROM told LEFT JOIN registration AS own ON own.issn = told.cancelled
