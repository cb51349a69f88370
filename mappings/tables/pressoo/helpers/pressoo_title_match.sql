-- about: One row for each title in a link that other records tie to exactly one serial.
-- columns:
--   scope: The serial or merger that cites the title.
--   other_is: The cited serial's part in the relation.
--   words: The title without capitals and punctuation.
--   match: The cited serial's ISSN or other number.
WITH candidate AS (
    -- A serial of that title which links back,
    SELECT identifier AS scope, this_is AS other_is, own.words, link.issn AS match
    FROM pressoo_link_target AS link JOIN pressoo_own_title AS own USING (record)
    WHERE identifier <> link.issn
    UNION ALL
    -- or one that has a number in another record of the same merger.
    SELECT scope, other_is, words, identifier FROM pressoo_link_target WHERE relation = 'Merger'
)
SELECT scope, other_is, words, min(match) AS match
FROM candidate
GROUP BY ALL
HAVING min(match) = max(match)
