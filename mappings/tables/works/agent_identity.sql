-- about: One row for each agent that a record names, with the agent that it is merged into.
-- columns:
--   stem: The stem of the instance's IRI.
--   role: What it is to the record's work or copy, or publisher or distributor.
--   member: The name that it had before.
--   own_address: The authority IRI that it had before.
--   other_name: Its name in another script.
--   authority: The merged agent's authority record, by its IRI or else its number.
--   agent: The merged agent's name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
WITH linked AS (
    SELECT cluster, member, key AS authority FROM agent_cluster
    WHERE rule IN ('$0', 'authority file') AND shared_by NOTNULL
),
chosen AS (
    -- Of the IRIs from several files the commonest stands, and one of FAST only if it is alone.
    SELECT cluster, authority, max(in_file) OVER (PARTITION BY cluster) > 1 AS is_torn
    FROM (
        SELECT cluster, authority, count(*) AS uses,
            count(*) OVER (PARTITION BY cluster, regexp_replace(authority, '[^/:#)]*$', '')) AS in_file
        FROM linked GROUP BY cluster, authority
    )
    QUALIFY row_number() OVER (
        PARTITION BY cluster ORDER BY authority LIKE '% %', authority LIKE '%/fast/%', uses DESC, authority
    ) = 1
),
merged AS (
    SELECT member, cluster, linked.authority AS own,
        -- Other headings may chain two IRIs of one file together. They stay two agents.
        coalesce(if(is_torn, linked.authority, NULL), chosen.authority) AS authority
    FROM (SELECT DISTINCT member, cluster FROM agent_cluster)
    LEFT JOIN linked USING (cluster, member) LEFT JOIN chosen USING (cluster)
)
SELECT record, field, position, stem, role, member, nullif(other_name, name) AS other_name, authority,
    if(own LIKE '% %', NULL, own) AS own_address,
    if(authority NOT LIKE '% %', NULL, coalesce(cluster, member)) AS agent,
    if(authority LIKE '% %', NULL, authority) AS address
FROM agent_mention LEFT JOIN merged USING (member)
