-- about: One row for each serial that has an ISSN-L.
-- columns:
--   issn: The serial's ISSN.
--   issn_l: The linking ISSN, shared by all medium versions.
SELECT record, field, position, issn, issn_l FROM stated_issn_l JOIN serial USING (record)
