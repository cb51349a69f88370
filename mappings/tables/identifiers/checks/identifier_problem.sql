-- about: One row for each identifier that the record gives as current, although it cannot be right.
-- columns:
--   value: The identifier.
--   kind: The kind of problem.
--   message: What to do about it.
SELECT record, field, number AS value,
    'invalid identifier' AS kind,
    'This has not the length or the check digit of its scheme (' || upper(scheme) || '), so its '
        || 'status is invalid. Compare it with the publication.' AS message
FROM identifier_field WHERE check_digit = 'wrong' AND marked IS NULL
UNION ALL
SELECT record, field, number,
    'identifier gives no IRI',
    'This has not the form of its scheme (' || upper(scheme) || '), so no IRI is made of it. '
        || 'Correct it.'
FROM instance_identifier SEMI JOIN codes.identifier_resolvers USING (scheme)
WHERE status = 'current' AND address IS NULL
