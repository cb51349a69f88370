-- about: One row for each agent that a record names, with the agent that it is merged into.
-- columns:
--   work: The work that the agent has to do with.
--   role: What it is to that work, or publisher.
--   kind: person or organization.
--   name: The name as this record has it.
--   birth: The year of birth.
--   death: The year of death.
--   member: The name that the agent has in IRIs if it is merged with no other.
--   agent: The merged agent's name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
WITH named AS (
    SELECT record, agent_heading.field, position, role, kind, name, key, birth, death,
        CASE WHEN is_whole_heading IS NOT NULL THEN address END AS address
    FROM agent_heading LEFT JOIN heading_authority USING (record, position)
    UNION ALL
    SELECT record, field, position, 'publisher', 'organization', publisher, publisher_key,
        NULL, NULL, NULL
    FROM instance_publication WHERE publisher_key IS NOT NULL
),
placed AS (
    SELECT record, named.field, position, named.role, kind, name, key, birth, death, address, stem,
        coalesce(titled.work, record_work.work) AS work,
        -- A translation shares its agents with its original.
        coalesce(titled.work, original, record_work.work) AS family,
        row_number() OVER (PARTITION BY record, kind ORDER BY position) AS n
    FROM named JOIN record_work USING (record)
    LEFT JOIN merged_mention AS titled USING (record, position)
    WHERE named.role <> 'author of the named work' OR titled.work IS NOT NULL
),
dated AS (
    SELECT record, field, position, work, role, kind, name, birth, death, address, family, key,
        printf(if(n < 100, '%s%s%02d', '%s%s~%d'), upper(kind[1]), stem, n) AS member,
        -- Namesakes who were born in different years stay two people.
        CASE WHEN min(birth) OVER same <> max(birth) OVER same THEN birth END AS namesake
    FROM placed WINDOW same AS (PARTITION BY family, kind, key)
)
SELECT record, field, position, work, role, kind, name, birth, death, member,
    CASE WHEN min(address) OVER same IS NULL THEN min(member) OVER same END AS agent,
    coalesce(address, min(address) OVER same) AS address
FROM dated WINDOW same AS (PARTITION BY family, kind, key, namesake)
