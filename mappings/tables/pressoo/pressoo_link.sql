-- about: One row for each link from a serial to another work, with the addresses of both.
-- columns:
--   issn: The serial's ISSN.
--   serial: Its address.
--   target: The ISSN or other name of the other work.
--   other: Its address.
--   other_issn: Its ISSN, if it has one.
--   title: Its title.
--   nature: serial, monograph, or work for a source in a 510 that has no ISSN.
--   kind: What it is to this serial.
--   relation: The event or association between the two.
--   other_is: Its part in that relation.
--   type: The relation's code in pressoo_types.csv.
WITH link AS (
    SELECT *, CASE WHEN NOT contains(target, ':') THEN target END AS other_issn
    FROM pressoo_link_name
    WHERE target <> issn
)
-- Either end of a link can be in either namespace, so the addresses are put together here.
SELECT record, field, position, issn, namespace || issn AS serial,
    target, coalesce(namespace || other_issn, 'urn:marc2tab:work:' || target) AS other,
    other_issn, title,
    CASE
        WHEN target LIKE 'isbn:%' AND type = 'supplement' THEN 'monograph'
        WHEN other_issn IS NULL AND relation = 'Reference' THEN 'work'
        ELSE 'serial'
    END AS nature,
    kind, relation, other_is, type
FROM link
JOIN codes.pressoo_links USING (kind)
CROSS JOIN (SELECT 'http://issn.org/resource/ISSN/' AS namespace)
