-- about: One row for each link from a serial to another.
-- columns:
--   issn: The serial's ISSN.
--   target: The ISSN of the other serial.
--   kind: What the other serial is to this one.
--   general: yes for the links that have no property of their own in Dublin Core or schema.org.
SELECT record, field, position, issn, target, kind, general FROM link_field WHERE target <> issn
