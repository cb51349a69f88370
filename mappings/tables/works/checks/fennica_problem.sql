-- about: One row for each problem of the Fennica model that no single cell shows.
-- columns:
--   value: The text in question.
--   kind: The kind of problem.
--   message: What to do about it.
SELECT record, field || '$x' AS field, beside_issn AS value,
    'more than an ISSN' AS kind,
    'The ISSN is used, and the rest is left out. Move the numbering to $v.' AS message
FROM series_heading WHERE beside_issn IS NOT NULL
UNION ALL
SELECT record, field, text,
    'year of birth in a note',
    'This note may tell when a living person was born, so it is left out. '
        || 'Reword it, or give the year of death.'
FROM instance_description WHERE withheld IS NOT NULL
UNION ALL
SELECT record, '245', NULL,
    'no title',
    'This record has no title, so its work and instance have no name. Fill in 245 $a.'
FROM instance WHERE title IS NULL
