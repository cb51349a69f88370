-- about: One row for each author, contributor or subject of a work that is a person or organisation.
-- columns:
--   work: The work.
--   relation: author, contributor or subject. A work has one author at most.
--   agent: The agent's name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
WITH linked AS (
    SELECT record, field, position, work, role, agent, address,
        CASE role WHEN 'main' THEN 1 WHEN 'author of the named work' THEN 3 END AS claim, member
    FROM agent_identity WHERE role <> 'publisher'
    UNION ALL
    SELECT record, field, position, original, role, agent, address, 2, member
    FROM agent_identity JOIN record_work USING (record)
    WHERE role = 'main' AND original IS NOT NULL
),
author AS (
    SELECT work, arg_min(coalesce(agent, address), (claim, member)) AS author
    FROM linked WHERE claim IS NOT NULL GROUP BY work
)
SELECT record, field, position, work,
    CASE
        WHEN role = 'subject' THEN 'subject'
        WHEN coalesce(agent, address) = author THEN 'author'
        ELSE 'contributor'
    END AS relation,
    agent, address
FROM linked LEFT JOIN author USING (work)
