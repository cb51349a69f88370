-- about: One row for each first or last issue that a 362 names.
-- columns:
--   issn: The serial's ISSN.
--   milestone: Start for a first issue, End for a last one.
--   rule: The name of the rule that the 362 gives.
--   text: The issue's designation.
WITH issue AS (
    SELECT record, position, 'Start' AS milestone, first_issue AS text FROM pressoo_numbering
    UNION ALL
    SELECT record, position, 'End', last_issue FROM pressoo_numbering
)
SELECT record, field, position, issn, milestone, rule, issue.text
FROM issue JOIN pressoo_rule USING (record, position)
WHERE issue.text IS NOT NULL
