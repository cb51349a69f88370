-- about: One row for each time that a record tells of an event between two serials.
-- columns:
--   event: The event's address, which does not depend on who tells of it.
--   relation: Continuation, Replacement, Split, Merger, Absorption, Separation or Substitution.
--   earlier: The address of the serial that was continued, split, absorbed, interrupted and so on.
--   later: The address of the serial that took over.
--   in_part: yes if it took over only a part.
WITH link AS (
    SELECT * FROM pressoo_link WHERE other_is IN ('earlier', 'later') AND relation <> 'Association'
), told AS (
    SELECT record, field, position, relation, serial AS earlier, other AS later, target AS name
    FROM link WHERE other_is = 'later'
    UNION ALL
    SELECT record, field, position, relation, other, serial, issn
    FROM link WHERE other_is = 'earlier' AND kind <> 'merged with'
    UNION ALL
    SELECT record, partner.field, partner.position, 'Merger', partner.other, result.other, NULL
    FROM link AS partner JOIN link AS result USING (record)
    WHERE partner.kind = 'merged with' AND result.kind = 'merged to form'
        AND partner.other <> result.other
)
SELECT record, told.field, position,
    CASE
        WHEN relation IN ('Split', 'Absorption') THEN earlier || '#' || relation
        WHEN relation IN ('Merger', 'Separation') THEN later || '#' || relation
        ELSE earlier || '#' || relation || '-' || name
    END AS event,
    relation, earlier, later,
    CASE WHEN relation <> 'Substitution' THEN in_part END AS in_part
FROM told JOIN pressoo_link_field USING (record, position)
-- Between two serials, a split or merger stands in place of plainer events. So does a
-- substitution, in either direction, as the interrupted serial resumes after it.
QUALIFY relation IN ('Split', 'Merger', 'Substitution') OR NOT (
    bool_or(relation IN ('Split', 'Merger')) OVER (PARTITION BY earlier, later)
    OR relation IN ('Continuation', 'Replacement') AND bool_or(relation = 'Substitution')
        OVER (PARTITION BY least(earlier, later), greatest(earlier, later))
)
