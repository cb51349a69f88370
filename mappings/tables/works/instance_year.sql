-- about: One row for each instance whose year of publication is known.
-- columns:
--   stem: The stem of the instance's IRI.
--   year: The year in the statement of publication, or else the first date in the 008.
SELECT record, own_work.stem, coalesce(instance_publication.year, coded_year) AS year
FROM own_work LEFT JOIN instance_publication USING (record)
WHERE coalesce(instance_publication.year, coded_year) IS NOT NULL
