-- about: One row for each record, saying whether it describes an ISSN, and if not, why not.
-- columns:
--   issn: The record's ISSN.
--   chosen: The record that describes this ISSN.
--   passed_over: Why this record describes nothing. Empty if it describes its ISSN.
WITH claim AS (
    SELECT record, issn,
        first_value(record) OVER (
            PARTITION BY issn
            ORDER BY from_register NULLS LAST, has_key_title NULLS LAST,
                is_reproduction NULLS FIRST, updated DESC NULLS LAST,
                try_cast(id AS UHUGEINT) NULLS LAST, id NULLS LAST, digest
        ) AS chosen
    FROM own_issn
    JOIN issn_claim USING (record)
    JOIN control USING (record)
    JOIN input USING (record)
)
SELECT record, issn, chosen,
    CASE
        WHEN issn_claim.record IS NULL THEN coalesce(copy.passed_over, 'not a continuing resource')
        WHEN typed_issn IS NULL THEN 'no ISSN'
        WHEN issn IS NULL THEN 'no valid ISSN'
        WHEN chosen <> record THEN 'another record describes the ISSN'
    END AS passed_over
FROM copy
LEFT JOIN issn_claim USING (record)
LEFT JOIN claim USING (record)
