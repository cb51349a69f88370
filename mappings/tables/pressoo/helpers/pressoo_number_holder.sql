-- about: One row for each record number that the input ties to an ISSN.
-- columns:
--   organisation: Whose number it is.
--   number: The number.
--   holder: The ISSN, or the word several if the best claims disagree.
WITH best AS (
    FROM pressoo_number_claim QUALIFY rank = min(rank) OVER (PARTITION BY organisation, number)
)
SELECT organisation, number, if(min(holder) = max(holder), min(holder), 'several') AS holder
FROM best
GROUP BY organisation, number
