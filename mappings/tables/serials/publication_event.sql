-- about: One row for each phase in the publication history of a serial.
-- columns:
--   issn: The serial's ISSN.
--   event: The phase's name. Intervening ones are numbered in the order of the record.
--   dates: The dates of publication, as transcribed.
SELECT record, field, position, issn,
    phase || 'PublicationEvent' || CASE
        WHEN phase = 'Intervening'
        THEN (row_number() OVER (PARTITION BY record, phase ORDER BY position))::TEXT
        ELSE ''
    END AS event,
    dates
FROM imprint
