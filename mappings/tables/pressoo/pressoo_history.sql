-- about: One row for each time that a record tells of an event that no other overrules.
-- columns:
--   event: The event's address, which does not depend on who tells of it.
--   relation: Continuation, Replacement, Split, Merger, Absorption, Separation or Substitution.
--   earlier: The address of the serial that was continued, split, absorbed, interrupted and so on.
--   later: The address of the serial that took over.
--   in_part: yes if it took over only a part.
SELECT record, field, position, event, relation, earlier, later, in_part
FROM pressoo_told_event
-- Between two serials, a split or merger stands in place of plainer events. So does a
-- substitution, in either direction, as the interrupted serial resumes after it.
QUALIFY relation IN ('Split', 'Merger', 'Substitution') OR NOT (
    bool_or(relation IN ('Split', 'Merger')) OVER (PARTITION BY earlier, later)
    OR relation IN ('Continuation', 'Replacement') AND bool_or(relation = 'Substitution')
        OVER (PARTITION BY least(earlier, later), greatest(earlier, later))
)
