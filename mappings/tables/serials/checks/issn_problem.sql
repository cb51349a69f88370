-- about: One row for each problem with an ISSN that shows only across records.
-- columns:
--   value: The ISSN.
--   kind: The kind of problem.
--   message: What to do about it.
SELECT issn_choice.record, '022$a' AS field, issn AS value,
    'ISSN on several records' AS kind,
    'Record ' || coalesce(id, number) || ' describes this ISSN, so this record is passed over. '
        || 'If this is another serial or medium version, move the ISSN to $y.' AS message
FROM issn_choice JOIN input ON input.record = chosen::BIGINT
WHERE issn_choice.passed_over IS NOT NULL
UNION ALL
SELECT record, field, cancelled,
    'cancelled ISSN is live',
    'This ISSN is given as cancelled, but its own record says that it is valid, '
        || 'so the cancellation is left out. Correct one of the two.'
FROM cancellation
WHERE standing = 'contradicted'
