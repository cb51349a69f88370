-- about: One row for each record that came with an OAI-PMH header, and the last word on its identifier.
-- columns:
--   datestamp: The datestamp in the record's own header.
--   is_outdated: yes if the identifier came again with a later datestamp and a record.
--   is_withdrawn: yes if its latest header says that it is deleted. In a tie, the deletion wins.
WITH header AS (
    SELECT record, oai_identifier, coalesce(oai_datestamp, '') AS datestamp,
        coalesce(passed_over, '') = 'deleted in the OAI-PMH response' AS is_deletion,
        coalesce(passed_over, 'authority record') = 'authority record' AS is_usable
    FROM input WHERE oai_identifier IS NOT NULL
),
latest AS (
    SELECT oai_identifier,
        max(datestamp) FILTER (is_usable) AS sent,
        max(datestamp) FILTER (is_deletion) AS deleted
    FROM header GROUP BY oai_identifier
)
SELECT record, datestamp,
    CASE WHEN datestamp < sent THEN 'yes' END AS is_outdated,
    CASE WHEN deleted >= sent THEN 'yes' END AS is_withdrawn
FROM header JOIN latest USING (oai_identifier)
WHERE is_usable
