-- about: One row for each record whose IRIs cannot be made from its 001 alone.
-- columns:
--   value: The 001.
--   kind: The kind of problem.
--   message: What to do about it.
SELECT record, '001' AS field, id AS value,
    if(id IS NULL, 'no 001', 'same 001') AS kind,
    if(id IS NULL, 'This record has no 001', 'Another record has this number too')
        || ', so its IRIs are made from ' || stem || ' and may not last. '
        || 'Give it a number of its own.' AS message
FROM record_stem
WHERE contains(replace(stem, '~~', ''), '~')
