-- about: One row for each heading with an authority IRI, which is the first in $0, or else in $1.
-- columns:
--   address: The IRI.
SELECT record, field, position, address FROM heading_address
QUALIFY row_number() OVER (PARTITION BY record, position ORDER BY subfield, subfield_position) = 1
