-- about: One row for each record, with its instance, its work and that work's original.
-- columns:
--   stem: The stem of the instance's IRI.
--   work: The merged work.
--   original: The work that it is a translation of.
SELECT record, stem, own.work, original.work AS original
FROM merged_mention AS own
JOIN record_stem USING (record)
LEFT JOIN (
    SELECT DISTINCT own_work, work FROM merged_mention WHERE role = 'original' AND work <> own_work
) AS original USING (own_work)
WHERE role = 'own'
