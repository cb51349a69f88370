-- about: One row for each authority record that is neither deleted nor an older copy.
-- columns:
--   authority: Its IRI, or else its number, which has a space in it.
SELECT record, coalesce(address, concat('authority (', owner, ')', coalesce(id, digest))) AS authority
FROM authority_control JOIN input USING (record) LEFT JOIN oai_version USING (record)
WHERE is_outdated IS NULL
QUALIFY deleted IS NULL AND is_withdrawn IS NULL AND row_number() OVER (
    PARTITION BY lower(owner), coalesce(id, digest)
    ORDER BY updated DESC NULLS LAST, datestamp DESC NULLS LAST, deleted NULLS LAST, digest, record
) = 1
