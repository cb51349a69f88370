-- about: One row for each record number that the input ties to an ISSN.
-- columns:
--   organisation: Whose number it is.
--   number: The number.
--   holder: The ISSN. Empty if the number is tied to several.
WITH held AS (
    SELECT record, organisation, number, role
    FROM pressoo_number
    WHERE role <> 'link'
    -- Libraries put their own number in the 001 and leave the supplier's 003, so an 010, 016 or
    -- 035 of the same organisation overrules it.
    QUALIFY field <> '001'
        OR count(*) FILTER (role = 'own') OVER (PARTITION BY record, organisation) = 1
), paired AS (
    -- A link that has both says which ISSN goes with its $w, unless it names several serials.
    SELECT organisation, number, target
    FROM pressoo_number JOIN link_field USING (record, position)
    WHERE target <> issn
    QUALIFY count(*) OVER (PARTITION BY record, position, organisation) = 1
), claim AS (
    SELECT organisation, number, issn, if(role = 'own', 1, 2) AS rank
    FROM held JOIN own_issn USING (record)
    UNION ALL
    SELECT organisation, number, target, 3 FROM paired
), best AS (
    SELECT * FROM claim QUALIFY rank = min(rank) OVER (PARTITION BY organisation, number)
)
SELECT organisation, number, CASE WHEN min(issn) = max(issn) THEN min(issn) END AS holder
FROM best
GROUP BY organisation, number
