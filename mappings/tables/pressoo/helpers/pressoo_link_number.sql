-- about: One row for each linking field that has a $w and no valid $x, with where its numbers lead.
-- columns:
--   holder: The ISSN that they lead to, if they agree.
--   ambiguous: yes if they lead to several.
--   number: The OCLC number, or else the LCCN, or else any, as ORGANISATION:NUMBER.
WITH numbered AS (
    SELECT record, field, position, issn, holder, known.number IS NOT NULL AS is_known,
        url_encode(organisation) || ':' || url_encode(number) AS name,
        row_number() OVER (
            PARTITION BY record, position
            ORDER BY organisation <> 'ocolc', organisation <> 'dlc', organisation, number
        ) = 1 AS is_first
    FROM pressoo_number
    JOIN serial USING (record)
    ANTI JOIN link_field USING (record, position)
    LEFT JOIN pressoo_number_holder AS known USING (organisation, number)
    WHERE role = 'link'
), found AS (
    SELECT record, field, position,
        -- A later title often keeps the LCCN of the earlier, so the serial's own numbers count last.
        min(holder) FILTER (holder <> issn) AS lowest,
        max(holder) FILTER (holder <> issn) AS highest,
        min(holder) FILTER (holder = issn AND is_first) AS itself,
        bool_or(is_known AND holder IS NULL) AS is_shared,
        min(name) FILTER (is_first) AS number
    FROM numbered
    GROUP BY ALL
)
SELECT record, field, position,
    CASE WHEN lowest = highest THEN lowest WHEN lowest IS NULL THEN itself END AS holder,
    CASE WHEN holder IS NULL AND (lowest < highest OR is_shared) THEN 'yes' END AS ambiguous,
    number
FROM found SEMI JOIN pressoo_link_field USING (record, position)
