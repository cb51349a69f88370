-- about: One row for each frequency that a serial has or had.
-- columns:
--   issn: The serial's ISSN.
--   code: The frequency's term in the Dublin Core vocabulary, if it has one.
--   text: The frequency in words.
--   note: The 310 or 321 with its dates.
WITH term AS (
    SELECT term, label FROM codes.frequencies WHERE term IS NOT NULL
), stated AS (
    -- The 008 codes the first 310, and stands in for a missing one.
    SELECT record, field, position, stated.issn, text, statement,
        coalesce(
            term,
            CASE WHEN field = '310' AND position = min(position) OVER (PARTITION BY record, field)
                THEN frequency END
        ) AS code
    FROM pressoo_frequency_statement AS stated
    JOIN (SELECT record, frequency FROM resource) USING (record)
    LEFT JOIN (SELECT term, lower(label) AS word FROM term UNION SELECT term, term FROM term)
        USING (word)
    UNION ALL
    SELECT record, '008', NULL, issn, NULL, NULL, frequency
    FROM resource
    WHERE frequency IS NOT NULL
        AND record NOT IN (SELECT record FROM pressoo_frequency_statement WHERE field = '310')
)
SELECT record, field, position, issn, code, coalesce(label, text) AS text, statement AS note
FROM stated LEFT JOIN term ON term = code
