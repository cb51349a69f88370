-- about: One row for each note, saying whether it would give a living person's year of birth away.
-- columns:
--   stem: The stem of the instance's IRI.
--   text: The note.
--   withheld: yes if it has such a year after a name, or beside the surname that a heading gives it.
WITH living AS (
    SELECT record, split_part(name, ',', 1) AS surname, birth
    FROM agent_heading WHERE birth IS NOT NULL AND death IS NULL
)
SELECT record, field, position, stem, text,
    CASE WHEN cleared <> text OR told.record IS NOT NULL THEN 'yes' END AS withheld
FROM instance_note LEFT JOIN (
    SELECT DISTINCT record, position FROM instance_note JOIN living USING (record)
    WHERE contains(text, birth) AND contains(text, surname)
) AS told USING (record, position)
