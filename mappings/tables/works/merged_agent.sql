-- about: One row for each person and organisation, as its authority record or its fullest heading has it.
-- columns:
--   agent: Its name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
--   authority: Its authority record, by its IRI or else its number.
--   kind: person or organization.
--   name: Its name.
--   key: The same, as names are compared.
--   namesake: What tells a person from others of that name.
--   birth: The year of birth, only of a person who has died.
--   death: The year of death.
WITH fullest AS (
    SELECT record, agent_mention.field, agent_mention.position, agent, agent_identity.address,
        authority, kind, name, key, years, birth, death
    FROM agent_identity JOIN agent_mention USING (record, member)
    QUALIFY row_number() OVER (
        PARTITION BY agent, agent_identity.address
        ORDER BY death IS NULL, birth IS NULL, agent_mention.field IN ('260', '264'),
            own_address IS DISTINCT FROM agent_identity.address, name IN (lower(name), upper(name)), member
    ) = 1
),
preferred AS (
    SELECT authority, kind, form.name, form.key, form.birth, form.death
    FROM authority_form AS form JOIN fullest USING (authority, kind) WHERE is_preferred NOTNULL
    QUALIFY row_number() OVER (
        PARTITION BY authority, kind ORDER BY form.key <> fullest.key, form.name, form.birth, form.death
    ) = 1
)
SELECT record, field, position, agent, address, authority, kind,
    coalesce(preferred.name, fullest.name) AS name, coalesce(preferred.key, fullest.key) AS key,
    CASE WHEN kind = 'person' THEN coalesce(preferred.birth, years, address) END AS namesake,
    CASE WHEN coalesce(preferred.death, fullest.death) NOTNULL
        THEN coalesce(preferred.birth, fullest.birth) END AS birth,
    coalesce(preferred.death, fullest.death) AS death
FROM fullest LEFT JOIN preferred USING (authority, kind)
