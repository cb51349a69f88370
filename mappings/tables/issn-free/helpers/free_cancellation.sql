-- about: One row for each free record, but for a cancelled one whose successor is not free.
SELECT record FROM free_record
EXCEPT
SELECT cancellation.record
FROM cancellation
JOIN issn_record AS other ON other.issn = successor
ANTI JOIN free_record ON free_record.record = other.record
WHERE standing <> 'contradicted'
