-- about: One row for each main author of a record, and each author of a work that it has as a subject.
-- columns:
--   role: own or subject.
--   work_position: The place of that subject's field, or 0.
--   author: The merged agent's name in a key. Namesakes with one title get their years or IRIs.
WITH named AS (
    SELECT record, topic, merged_agent.key, namesake,
        if(agent_mention.role = 'main', 'own', 'subject') AS role,
        if(agent_mention.role = 'main', 0, agent_mention.position) AS work_position
    FROM agent_mention JOIN agent_identity USING (record, member)
    JOIN (SELECT coalesce(agent, address) AS name, key, namesake FROM merged_agent) AS merged_agent
        ON merged_agent.name = coalesce(agent_identity.agent, agent_identity.address)
    WHERE agent_mention.role = 'main' OR (named_work NOTNULL AND agent_mention.field LIKE '6%')
    QUALIFY row_number() OVER (PARTITION BY record, work_position ORDER BY agent_mention.position) = 1
)
SELECT record, role, work_position, concat(key, ', ' || if(is_shared, namesake, NULL)) AS author
FROM named JOIN (
    SELECT key, topic, min(namesake) <> max(namesake) AS is_shared FROM named GROUP BY ALL
) USING (key, topic)
