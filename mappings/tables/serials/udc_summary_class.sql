-- about: One row for each UDC Summary class of a serial, given by its record or else computed.
-- columns:
--   issn: The serial's ISSN.
--   notation: The class number.
--   address: The address of a class that the record gives.
--   id: The UDC Summary's number for a computed class.
--   label: The name of the class.
SELECT record, field, position, issn, notation, address, NULL AS id, label
FROM udc_heading
QUALIFY CASE
    WHEN max(field) OVER (PARTITION BY record) = '989' THEN field = '989'
    ELSE field = max(field) OVER (PARTITION BY record, chain)
END
UNION ALL
SELECT record, field, position, issn, notation, NULL, id, label
FROM classification
ANTI JOIN udc_heading USING (record)
JOIN codes.udc_summary ON notation = summary_class
