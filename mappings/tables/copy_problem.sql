-- about: One row for each copy of a record that is passed over although its content differs.
-- columns:
--   value: The 001 that the copies share.
--   kind: The kind of problem.
--   message: What to do about it.
SELECT copy.record, '001' AS field, this.id AS value,
    'differing copy' AS kind,
    'Record ' || other.number || ' of ' || other.file || ' has the same 003 and 001, and its 005 is '
        || 'no older, so it is used instead. If they are not copies, give them different numbers.'
        AS message
FROM copy
JOIN input AS this ON this.record = copy.record
JOIN input AS other ON other.record = copy.standing::BIGINT
WHERE copy.passed_over IS NOT NULL AND this.digest <> other.digest
