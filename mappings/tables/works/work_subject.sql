-- about: One row for each subject of a work, other than an agent or a work of this catalogue.
-- columns:
--   work: The work.
--   address: The IRI in the heading, or else the one concept in codes/*.ttl that has its label.
--   label: The heading as text, if it has neither.
WITH concept AS (
    SELECT lower(replace(label, ' -- ', '--')) AS wording, min(concept) AS concept
    FROM codes.skos GROUP BY wording HAVING min(concept) = max(concept)
)
SELECT record, subject_heading.field, position, work, coalesce(address, concept) AS address,
    CASE WHEN coalesce(address, concept) IS NULL THEN label END AS label
FROM subject_heading
JOIN record_work USING (record)
LEFT JOIN concept ON wording = lower(label)
WHERE coalesce(address, label) IS NOT NULL
