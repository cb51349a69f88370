-- about: One row for each two serials that merged with each other.
-- columns:
--   serial: The address of one.
--   partner: The address of the other.
WITH source AS (
    SELECT record, field, position, event, earlier
    FROM pressoo_history JOIN input USING (record)
    WHERE relation = 'Merger'
    QUALIFY row_number() OVER (PARTITION BY event, earlier ORDER BY digest, position) = 1
)
SELECT one.record, one.field, one.position, one.earlier AS serial, other.earlier AS partner
FROM source AS one JOIN source AS other ON one.event = other.event AND one.earlier < other.earlier
