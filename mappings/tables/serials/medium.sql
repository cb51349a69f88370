-- about: One row for each medium of a serial, from its 007s or, failing them, from its 008.
-- columns:
--   issn: The serial's ISSN.
--   medium: Print, Online, DigitalCarrier or Other.
SELECT record, field, position, issn, medium
FROM physical_form
UNION ALL
SELECT record, '008', NULL, issn, coded_medium
FROM resource ANTI JOIN physical_form USING (record)
