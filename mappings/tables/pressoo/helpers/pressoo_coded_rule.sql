-- about: One row for each issuing rule that foresees a code, other than a frequency.
-- columns:
--   issn: The serial's ISSN.
--   rule: The rule's name.
--   parameter: What the rule is about.
--   type: Its code in pressoo_types.csv.
--   code: The code that it foresees.
--   text: The code in words.
SELECT record, '008' AS field, NULL AS position, issn, 'RegularityRule' AS rule,
    'Regularity' AS parameter, 'regularity' AS type, code, label AS text
FROM resource JOIN codes.regularities ON code = regularity
WHERE code <> 'u'
UNION ALL
SELECT record, field, position, issn, 'LanguageRule-' || code,
    'Language', 'language-of-text', code, name
FROM language JOIN codes.languages ON code = marc_code
UNION ALL
SELECT record, field, position, issn, "use" || 'LanguageRule-' || code,
    'Language', if("use" = 'Abstract', 'language-of-abstracts', 'original-language'), code, name
FROM pressoo_other_language JOIN codes.languages ON code = marc_code
UNION ALL
SELECT record, field, position, issn, 'MediumRule-' || medium,
    'Medium', 'medium', medium, medium
FROM medium
WHERE medium IS NOT NULL
UNION ALL
SELECT record, field, position, issn, 'CarrierRule-' || code, 'Carrier', 'carrier-type', code, en
FROM carrier_type JOIN codes.carrier_types ON code = marc_code
UNION ALL
SELECT record, field, position, issn, 'ContentRule-' || code, 'Content', 'content-type', code, en
FROM content_type JOIN codes.content_types ON code = marc_code
UNION ALL
SELECT record, field, position, issn, 'MediaRule-' || code, 'Media', 'media-type', code, en
FROM media_type JOIN codes.media_types ON code = marc_code
