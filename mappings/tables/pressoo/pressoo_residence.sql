-- about: One row for each place of a publisher, distributor or manufacturer.
-- columns:
--   issn: The serial's ISSN.
--   role: Publisher, Distributor or Manufacturer.
--   slug: The body's slug.
--   place: The place's slug.
WITH part AS (
    SELECT *, role = 'Place' AND lag(role) OVER field_order <> 'Place' AS opens_group
    FROM pressoo_imprint_part
    WINDOW field_order AS (PARTITION BY record, position, part_of ORDER BY subfield_position)
), grouped AS (
    -- In "London ; Paris : A : B ; Rome : C", A and B are in London and Paris, and C is in Rome.
    SELECT *, count(*) FILTER (opens_group)
        OVER (PARTITION BY record, position, part_of ORDER BY subfield_position) AS place_group
    FROM part
)
SELECT record, body.field, position, body.issn, body.role, body.slug, place.slug AS place
FROM grouped AS body JOIN grouped AS place USING (record, position, part_of, place_group)
WHERE body.role <> 'Place' AND place.role = 'Place' AND body.slug IS NOT NULL
