-- about: One row for each issuing rule of a serial, other than its links to other serials.
-- columns:
--   issn: The serial's ISSN.
--   rule: The rule's name. Those that foresee no code are numbered in the order of the record.
--   parameter: What the rule is about, such as Frequency, Title, Language or URL.
--   type: Its code in pressoo_types.csv.
--   current: yes if the record gives it as in force.
--   code: The code that it foresees, if any.
--   text: What it foresees, in words.
--   note: What the record says of it, such as its dates.
WITH stated AS (
    SELECT record, field, position, issn, if(field = '321', 'FormerFrequency', 'Frequency') AS name,
        'Frequency' AS parameter, 'frequency' AS type, field <> '321' AS in_force, code, text, note
    FROM pressoo_frequency
    UNION ALL
    SELECT record, field, position, issn, 'Title', 'Title', 'title-proper', true, NULL, text, NULL
    FROM title_proper
    UNION ALL
    SELECT record, field, position, issn, 'FormerTitle', 'Title', 'title-proper', false,
        NULL, text, dates
    FROM pressoo_former_title
    UNION ALL
    SELECT record, field, position, issn, 'VariantTitle', 'Title',
        coalesce(replace(kind, ' ', '-'), 'variant') || '-title', false, NULL, text, NULL
    FROM variant_title
    UNION ALL
    SELECT record, field, position, issn, 'OriginalScriptTitle', 'Title', 'original-script-title',
        false, NULL, text, NULL
    FROM pressoo_script_title
    UNION ALL
    SELECT record, field, position, issn, 'Sequencing', 'Sequencing', 'sequencing-pattern', false,
        NULL, text, NULL
    FROM pressoo_numbering
    UNION ALL
    SELECT record, field, position, issn, 'Dimension', 'Dimension', 'dimension', true, NULL, text, NULL
    FROM pressoo_dimension
    UNION ALL
    SELECT record, field, position, issn, 'URL', 'URL', 'URL', true, NULL, url, NULL
    FROM online_location
)
SELECT record, field, position, issn,
    name || 'Rule' || row_number() OVER (PARTITION BY record, name ORDER BY position, text) AS rule,
    parameter, type, CASE WHEN in_force THEN 'yes' END AS current, code, text, note
FROM stated
WHERE text IS NOT NULL
UNION ALL
SELECT record, field, position, issn, rule, parameter, type, 'yes', code, text, NULL
FROM pressoo_coded_rule
