-- about: One row for each record. Of several copies (same 003 and 001), the latest stands.
-- columns:
--   standing: The record that is the standing copy.
--   deleted_by: What marks this copy as deleted. One of OAI-PMH, DEL, 999 and leader.
--   passed_over: Why this copy does not count. Empty if it does.
WITH version AS (
    SELECT record, id, digest, updated, datestamp, is_outdated,
        title_as_typed IS NULL AS lacks_title,
        CASE WHEN is_withdrawn = 'yes' THEN 'OAI-PMH' ELSE deletion_mark END AS deleted_by,
        -- Exports drop the 003 at times. The same 001 and date of entry then show whose record it is.
        lower(coalesce(owner, min(owner) FILTER (entered NOTNULL) OVER (PARTITION BY id, entered)))
            AS owner
    FROM control JOIN input USING (record) LEFT JOIN oai_version USING (record)
),
ranked AS (
    SELECT record, deleted_by, is_outdated,
        first_value(record) OVER (
            PARTITION BY owner, id, CASE WHEN id IS NULL THEN digest END
            -- The digest settles a tie by content, so that the order of the input never matters.
            ORDER BY is_outdated NULLS FIRST, updated DESC NULLS LAST, datestamp DESC NULLS LAST,
                deleted_by NULLS LAST, lacks_title, digest, record
        ) AS standing
    FROM version
)
SELECT record, standing, deleted_by,
    CASE
        WHEN record <> standing OR is_outdated = 'yes' THEN 'another copy stands'
        WHEN deleted_by IS NOT NULL THEN 'deleted'
    END AS passed_over
FROM ranked
