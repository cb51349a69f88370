-- about: One row for each serial that is described, and each work that one links to.
-- columns:
--   work: Its address.
--   issn: Its ISSN, if it has one.
--   nature: serial, monograph or work.
--   label: Its key title, or else its title proper, or else its title in a link, or else its number.
WITH named AS (
    SELECT serial.record, NULL AS field, NULL AS position, issn AS name, NULL AS address, issn,
        'serial' AS nature, coalesce(key_title.text, title_proper.text) AS title
    FROM serial
    LEFT JOIN key_title USING (record, issn)
    LEFT JOIN title_proper USING (record, issn)
    UNION ALL
    SELECT record, field, position, target, other, other_issn, nature, title FROM pressoo_link
)
SELECT record, field, position,
    coalesce(address, 'http://issn.org/resource/ISSN/' || issn) AS work,
    issn, nature, coalesce(title, url_decode(name)) AS label
FROM named JOIN input USING (record)
QUALIFY row_number() OVER (
    PARTITION BY name ORDER BY title IS NULL, address IS NOT NULL, title, digest, position
) = 1
