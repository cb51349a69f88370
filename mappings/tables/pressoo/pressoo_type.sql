-- about: One row for each of the profile's own types, if there is a serial to use them.
-- columns:
--   code: The end of the type's address.
--   label: Its name.
SELECT code, label FROM codes.pressoo_types WHERE EXISTS (SELECT 1 FROM serial)
