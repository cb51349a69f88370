-- about: One row for each author, contributor or subject of a work that is a person or organisation.
-- columns:
--   work: The work.
--   relation: author, contributor or subject. A work has one author at most.
--   agent: The agent's name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
WITH named AS (
    SELECT record, agent_identity.field, agent_identity.position, agent_identity.role, agent,
        agent_identity.address, member, key, named_work
    FROM agent_identity JOIN agent_mention USING (record, member)
    WHERE agent_identity.role NOT IN ('publisher', 'distributor', 'of one copy')
),
linked AS (
    SELECT named.*, coalesce(titled.work, record_work.work) AS work,
        CASE named.role WHEN 'main' THEN 1 WHEN 'author of the named work' THEN 3 END AS claim
    FROM named JOIN record_work USING (record)
    LEFT JOIN merged_mention AS titled ON titled.member = named_work
    UNION ALL
    SELECT named.*, work, 2 FROM named JOIN merged_mention AS original USING (record)
    WHERE named.role = 'main' AND original.role = 'original'
),
author AS (
    SELECT work, coalesce(agent, address) AS author, key AS author_key FROM linked WHERE claim NOTNULL
    QUALIFY row_number() OVER (PARTITION BY work ORDER BY claim, member) = 1
)
SELECT record, field, position, work,
    CASE
        WHEN role = 'subject' THEN 'subject'
        WHEN coalesce(agent, address) = author THEN 'author'
        ELSE 'contributor'
    END AS relation,
    agent, address
FROM linked LEFT JOIN author USING (work)
-- An author who is not known to be the same in two editions is still no contributor.
WHERE relation <> 'contributor' OR claim IS NULL OR key <> author_key
