-- about: One row for each change of a serial's frequency or title proper.
-- columns:
--   issn: The serial's ISSN.
--   former: The name of the rule that was replaced.
--   next: The name of the next former rule in the record, or else of the current one.
SELECT record, field, position, issn, rule AS former,
    lead(rule) OVER (PARTITION BY record, type ORDER BY current NULLS FIRST, position) AS next
FROM pressoo_rule
WHERE type IN ('frequency', 'title-proper')
QUALIFY current IS NULL AND next IS NOT NULL
