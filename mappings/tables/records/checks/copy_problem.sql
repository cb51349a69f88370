-- about: One row for each record that is passed over as a copy, but is not plainly an older version.
-- columns:
--   value: The 001 that the records share.
--   kind: The kind of problem.
--   message: What to do about it.
WITH pair AS (SELECT record, standing::BIGINT AS standing FROM copy WHERE record <> standing::BIGINT),
version AS (
    SELECT record, id, file, number, digest, updated, entered, datestamp, title_as_typed,
        -- A change of case, accents or punctuation makes no other title or author.
        regexp_replace(lower(strip_accents(title_as_typed)), '[^\pL\pN]', '', 'g') AS title,
        regexp_replace(lower(strip_accents(author_as_typed)), '[^\pL\pN]', '', 'g') AS author
    FROM control JOIN input USING (record) LEFT JOIN oai_version USING (record)
    WHERE record IN (SELECT record FROM pair UNION SELECT standing FROM pair)
),
compared AS (
    SELECT this.record, this.id, 'Record ' || other.number || coalesce(' of ' || other.file, '') AS used,
        other.title_as_typed AS used_title, this.title_as_typed AS own_title,
        this.title <> other.title OR this.author <> other.author AS describes_another,
        this.title IS NULL AND other.title IS NOT NULL
            AND this.updated IS NOT DISTINCT FROM other.updated AS looks_split,
        this.datestamp < other.datestamp OR (
            this.updated < other.updated AND coalesce(this.entered = other.entered, true)
        ) AS is_older,
        copy.deleted_by IS NOT NULL AND other.title IS NULL AS is_deletion_notice
    FROM pair
    JOIN version AS this ON this.record = pair.record
    JOIN version AS other ON other.record = pair.standing
    JOIN copy ON copy.record = pair.standing
    WHERE this.digest <> other.digest
)
SELECT record, '001' AS field, id AS value,
    CASE WHEN looks_split THEN 'split record' ELSE 'differing copy' END AS kind,
    CASE
        WHEN looks_split THEN 'This has no title, and looks like a further part of a record that '
            || 'was split for its size. ' || used || ' is used without it. Export it as MARCXML, '
            || 'which has no limit of size.'
        WHEN describes_another THEN used || coalesce(' ("' || used_title || '")', '')
            || ' has the same 001 but another title or author, and is used instead of this one'
            || coalesce(' ("' || own_title || '")', '')
            || '. If they are not copies, give them different numbers.'
        ELSE used || ' has the same 001 but other content, and is used instead. If they are '
            || 'not copies, give them different numbers.'
    END AS message
FROM compared
WHERE describes_another OR NOT (coalesce(is_older, false) OR is_deletion_notice)
