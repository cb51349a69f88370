-- about: One row for each record. Of several copies (same 003 and 001), the latest stands.
-- columns:
--   standing: The record that is the standing copy.
--   passed_over: Why this copy does not count. Empty if it does.
WITH ranked AS (
    SELECT record, deleted,
        first_value(record) OVER (
            PARTITION BY lower(owner), id, CASE WHEN id IS NULL THEN digest END
            -- The digest settles a tie by content, so that the order of the input never matters.
            ORDER BY updated DESC NULLS LAST, deleted NULLS LAST, digest, record
        ) AS standing
    FROM control JOIN input USING (record)
)
SELECT record, standing,
    CASE
        WHEN record <> standing THEN 'another copy stands'
        WHEN deleted = 'yes' THEN 'deleted'
    END AS passed_over
FROM ranked
