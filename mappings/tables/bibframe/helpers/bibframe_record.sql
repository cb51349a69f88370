-- about: One row for each current record, with what its IRIs start with.
-- key: record
-- columns:
--   id: The 001. If records of several organizations share it, ~ and ten characters follow.
--   base: The catalogue prefix and the id.
WITH named AS (
    SELECT record,
        CASE
            WHEN id IS NULL THEN '~' || left(digest, 20)
            WHEN count(*) OVER (PARTITION BY id) = 1 THEN id
            ELSE id || '~' || left(md5(concat(lower(owner), ' ', id)), 10)
        END AS id
    FROM current_record JOIN control USING (record) JOIN input USING (record)
)
SELECT record, id, namespace || url_encode(id) AS base
FROM named JOIN codes.prefixes ON prefix = 'catalogue'
