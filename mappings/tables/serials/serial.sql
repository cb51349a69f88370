-- about: One row for each serial, that is, each live ISSN with the record that describes it.
-- columns:
--   issn: The serial's ISSN.
SELECT record, issn FROM registration WHERE live = 'yes'
