-- about: One row for each serial that is described, and each work that one links to.
-- columns:
--   work: Its address.
--   issn: Its ISSN, if it has one.
--   nature: serial, monograph or work.
--   label: Its key title, or else its title proper, or else its title in a link, or else its number.
SELECT record, field, position, work, work_issn AS issn, nature, label
FROM pressoo_work_mention JOIN input USING (record)
QUALIFY row_number() OVER (
    PARTITION BY work ORDER BY title IS NULL, target IS NOT NULL, title, digest, position
) = 1
