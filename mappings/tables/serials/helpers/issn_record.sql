-- about: One row for each record that describes an ISSN, whatever its status.
-- columns:
--   issn: The ISSN that it describes.
SELECT record, issn FROM issn_choice WHERE passed_over IS NULL
