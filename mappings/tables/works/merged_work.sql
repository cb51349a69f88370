-- about: One row for each work, with the title that most of its own records give it.
-- columns:
--   work: Its name in IRIs.
--   title: Its title.
--   issn: Its ISSN.
--   is_series: yes for a serial or a series.
SELECT record, field, position, work, title, min(issn) OVER same AS issn, min(is_series) OVER same AS is_series
FROM (SELECT *, count(*) OVER (PARTITION BY work, role, title) AS uses FROM merged_mention)
WINDOW same AS (PARTITION BY work)
QUALIFY row_number() OVER (same ORDER BY title IS NULL, role <> 'own', uses DESC, member) = 1
