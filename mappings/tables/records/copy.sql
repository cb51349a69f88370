-- about: One row for each record. Of several copies (same 003 and 001), the latest stands.
-- columns:
--   standing: The record that is the standing copy.
--   passed_over: Why this copy does not count. Empty if it does.
WITH version AS (
    SELECT record, id, digest, updated, deleted,
        -- Exports drop the 003 at times. The same 001 and date of entry then show whose record it is.
        lower(coalesce(owner, min(owner) FILTER (entered NOTNULL) OVER (PARTITION BY id, entered)))
            AS owner
    FROM control JOIN input USING (record)
),
ranked AS (
    SELECT record, deleted,
        first_value(record) OVER (
            PARTITION BY owner, id, CASE WHEN id IS NULL THEN digest END
            -- The digest settles a tie by content, so that the order of the input never matters.
            ORDER BY updated DESC NULLS LAST, deleted NULLS LAST, digest, record
        ) AS standing
    FROM version
)
SELECT record, standing,
    CASE
        WHEN record <> standing THEN 'another copy stands'
        WHEN deleted = 'yes' THEN 'deleted'
    END AS passed_over
FROM ranked
