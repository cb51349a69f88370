-- about: One row for each record whose IRIs cannot be made from its 001 alone, as another has it too.
-- columns:
--   value: The 001.
--   kind: The kind of problem.
--   message: What to do about it.
SELECT record, '001' AS field, id AS value,
    'same 001' AS kind,
    'Another record has this number too, so the IRIs of this one are made from ' || stem
        || ' and may not last. Give it a number of its own.' AS message
FROM record_stem
WHERE id IS NOT NULL AND contains(replace(stem, '~~', ''), '~')
