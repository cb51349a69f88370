-- about: One row for each instance's publication, which its first statement tells of.
-- columns:
--   stem: The stem of the instance's IRI.
--   publisher: The publisher's name.
--   publisher_key: The same, as names are compared.
--   date: The date as the statement gives it.
--   year: The year in that date.
SELECT record, field, position, stem, publisher, publisher_key, date, year
FROM instance_imprint
QUALIFY position = min(position) OVER (PARTITION BY record)
