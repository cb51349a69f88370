-- about: One row for each issuing body that has a name in its original script.
-- columns:
--   issn: The serial's ISSN.
--   slug: The body's slug.
--   name: Its name in the original script.
SELECT record, script.field, script.position, script.issn, slug, name
FROM original_script_body AS script JOIN body_link USING (record, link_number)
