-- about: One row for each person and organisation, as the fullest of its headings has it.
-- columns:
--   agent: Its name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
--   kind: person or organization.
--   name: Its name.
--   birth: The year of birth, only of a person who has died.
--   death: The year of death.
SELECT record, field, position, agent, address, kind, name,
    CASE WHEN death IS NOT NULL THEN birth END AS birth, death
FROM agent_identity
QUALIFY row_number() OVER (
    PARTITION BY agent, address
    ORDER BY death IS NULL, birth IS NULL, role = 'publisher', name = lower(name), member
) = 1
