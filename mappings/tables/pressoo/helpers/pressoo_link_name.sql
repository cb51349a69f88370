-- about: One row for each thing that a linking field names, with a name even if it has no number.
-- columns:
--   issn: The serial's ISSN.
--   kind: What the other serial is to this one.
--   title: The other serial's title.
--   target: Its ISSN or other number, or else title:SCOPE:ROLE:WORDS.
WITH link AS (
    -- A bare title means something only beside the serial that cites it. All who tell of a merger
    -- share one such scope: its result, or else its lowest ISSN.
    SELECT link.*, relation, other_is, this_is,
        CASE WHEN kind IN ('merged with', 'merged to form') THEN coalesce(
            min(target) FILTER (kind = 'merged to form') OVER own,
            least(issn, min(target) FILTER (kind = 'merged with') OVER own)
        ) ELSE issn END AS scope
    FROM pressoo_link_target AS link JOIN codes.pressoo_links USING (kind)
    WINDOW own AS (PARTITION BY record)
), own_title AS (
    SELECT record, trim(regexp_replace(lower(text), '[^\pL\pM\pN]+', '_', 'g'), '_') AS words
    FROM (SELECT record, text FROM key_title UNION SELECT record, text FROM title_proper)
), candidate AS (
    -- A serial of that title which links back,
    SELECT target AS scope, this_is AS other_is, own_title.words, issn AS match
    FROM link JOIN own_title USING (record)
    WHERE target <> issn
    UNION ALL
    -- or one that is given a number in another telling of the same merger.
    SELECT scope, other_is, words, target FROM link WHERE relation = 'Merger'
), matched AS (
    SELECT scope, other_is, words, min(match) AS match
    FROM candidate
    GROUP BY ALL
    HAVING min(match) = max(match)
)
SELECT record, field, position, issn, kind, title,
    coalesce(
        target,
        nullif(match, issn),
        'title:' || scope || ':' || other_is || ':' || url_encode(words)
    ) AS target
FROM link LEFT JOIN matched USING (scope, other_is, words)
