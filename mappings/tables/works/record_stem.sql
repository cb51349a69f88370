-- about: One row for each current record, with the part that its IRIs have in common.
-- key: record
-- columns:
--   id: The record's 001.
--   stem: The 001, padded to nine digits if it is a number. No two records have the same.
WITH plain AS (
    SELECT record, id, owner, digest,
        CASE
            WHEN regexp_full_match(id, '[0-9]{1,8}') THEN lpad(id, 9, '0')
            -- A single ~ is kept for what we add to an id.
            ELSE replace(id, '~', '~~')
        END AS padded
    FROM current_record JOIN control USING (record) JOIN input USING (record)
)
SELECT record, id,
    CASE
        WHEN id IS NULL THEN '~' || left(digest, 20)
        WHEN count(*) OVER (PARTITION BY padded) = 1 THEN padded
        ELSE padded || '~' || left(md5(concat(lower(owner), ' ', id)), 10)
    END AS stem
FROM plain
