-- about: One row for each record that is passed over as a copy, but is not plainly an older version.
-- columns:
--   value: The 001 that the records share.
--   kind: The kind of problem.
--   message: What to do about it.
WITH version AS (FROM control JOIN input USING (record))
SELECT copy.record, '001' AS field, this.id AS value,
    'differing copy' AS kind,
    'Record ' || other.number || ' of ' || other.file || ' has the same 001 but other '
        || 'content, and is used instead. If they are not copies, give them different numbers.'
        AS message
FROM copy
JOIN version AS this ON this.record = copy.record
JOIN version AS other ON other.record = copy.standing::BIGINT
WHERE copy.passed_over IS NOT NULL AND this.digest <> other.digest
    AND NOT coalesce(this.updated < other.updated AND coalesce(this.entered = other.entered, true), false)
