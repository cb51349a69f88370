-- about: One row for each instance with a publisher.
-- columns:
--   stem: The stem of the instance's IRI.
--   agent: The publisher's name in IRIs, unless it has an authority IRI.
--   address: The authority IRI of a heading of the same work with the publisher's name.
SELECT record, field, position, stem, agent, address
FROM agent_mention JOIN record_stem USING (record)
WHERE role = 'publisher'
