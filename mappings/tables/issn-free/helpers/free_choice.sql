-- about: One row for each record, saying whether it is in the free graph, and if not, why not.
-- columns:
--   passed_over: Why the record is left out. Empty if it is free.
SELECT record,
    CASE
        WHEN passed_over IS NOT NULL THEN passed_over
        WHEN has_status IS NULL OR status IN ('Register', 'Cancelled') THEN NULL
        ELSE 'its status is not free'
    END AS passed_over
FROM issn_choice
LEFT JOIN registration USING (record)
LEFT JOIN stated_status USING (record)
