-- about: One row for each agent that a record names, with the agent that it is merged into.
-- columns:
--   stem: The stem of the instance's IRI.
--   work: The work that the agent has to do with.
--   role: What it is to that work, or publisher.
--   kind: person or organization.
--   name: The name as this record has it.
--   birth: The year of birth.
--   death: The year of death.
--   member: The name that the agent has in IRIs if it is merged with no other.
--   agent: The merged agent's name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
WITH placed AS (
    SELECT record, named.field, position, named.stem, named.role, kind, name, key, birth, death,
        address, named.member, coalesce(titled.work, record_work.work) AS work,
        -- A translation shares its agents with its original.
        coalesce(titled.work, original, record_work.work) AS family
    FROM agent_mention AS named JOIN record_work USING (record)
    LEFT JOIN merged_mention AS titled USING (record, position)
),
dated AS (
    -- Namesakes who were born in different years stay two people.
    SELECT *, CASE WHEN min(birth) OVER same <> max(birth) OVER same THEN birth END AS namesake
    FROM placed WINDOW same AS (PARTITION BY family, kind, key)
)
SELECT record, field, position, stem, work, role, kind, name, birth, death, member,
    CASE WHEN min(address) OVER same IS NULL THEN min(member) OVER same END AS agent,
    coalesce(address, min(address) OVER same) AS address
FROM dated WINDOW same AS (PARTITION BY family, kind, key, namesake)
