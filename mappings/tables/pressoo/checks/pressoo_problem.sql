-- about: One row for each link whose other end is missing, unclear or the serial itself.
-- columns:
--   value: The number in the link.
--   kind: The kind of problem.
--   message: What to do about it.
SELECT record, field || '$w' AS field, url_decode(number) AS value,
    'ambiguous record number' AS kind,
    'The numbers in this link lead to more than one ISSN, so they are not used. Add a $x.' AS message
FROM pressoo_link_number
WHERE ambiguous = 'yes'
UNION ALL
SELECT record, field || '$w', url_decode(number),
    'link to itself',
    'This number leads to the ISSN of the record itself, so no link is made. '
        || 'If the other record is another serial or medium version, it needs its own ISSN.'
FROM pressoo_link_number JOIN serial USING (record)
WHERE holder = issn
UNION ALL
SELECT record, field, NULL,
    'link to nothing',
    'This field has no title, ISSN or record number, so no link is made. Add one of them.'
FROM pressoo_link_name
WHERE target IS NULL
