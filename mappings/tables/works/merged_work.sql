-- about: One row for each work, as the first record that describes or names it has it.
-- columns:
--   work: Its name in IRIs.
--   title: Its title.
--   issn: Its ISSN.
--   is_series: yes for a serial or a series.
SELECT record, field, position, work, title, issn, is_series FROM merged_mention
QUALIFY row_number() OVER (
    PARTITION BY work ORDER BY is_title_told NULLS LAST, role <> 'own', member
) = 1
