-- about: One row for each series of a record, with the key that it has if it has no ISSN.
-- columns:
--   key: Its title with its issuing body, or else with the publisher. Empty if neither is known.
WITH publisher AS (
    SELECT record, publisher_key FROM instance_publication
    ANTI JOIN codes.distributors ON key = publisher_key
),
body AS (
    SELECT record, arg_min(key, position) AS body_key
    FROM agent_heading ANTI JOIN codes.distributors USING (key)
    WHERE field IN ('110', '710') GROUP BY record
)
SELECT record, series_entry.field, position,
    CASE
        WHEN heading.key IS NOT NULL THEN title_key || ' / ' || heading.key
        WHEN names_issuer IS NOT NULL THEN title_key
        -- A government printer issues the "Report" of many bodies.
        ELSE title_key || ' / ' || coalesce(
            publisher_key, body_key, if(distinctive IS NULL, NULL, printer)
        )
    END AS key
FROM series_entry
LEFT JOIN agent_heading AS heading USING (record, position)
LEFT JOIN publisher USING (record)
LEFT JOIN body USING (record)
LEFT JOIN (SELECT record, publisher_key AS printer FROM instance_publication) USING (record)
