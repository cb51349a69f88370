-- about: One row for each part of a serial's publication that a 260 or 264 tells of.
-- columns:
--   issn: The serial's ISSN.
--   event: Its name. Those of publishers are named as in the ISSN profile, and the rest numbered.
--   activity: publishing, distribution, manufacture or production.
--   text: The statement.
--   dates: Its dates, as transcribed.
SELECT record, stated.field, position, stated.issn,
    coalesce(
        event,
        upper(activity[1]) || activity[2:] || 'Event'
            || row_number() OVER (PARTITION BY record, activity ORDER BY position)
    ) AS event,
    activity, text, stated.dates
FROM pressoo_statement AS stated LEFT JOIN publication_event USING (record, position)
