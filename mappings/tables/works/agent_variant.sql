-- about: One row for each further name that an agent's authority record gives it.
-- columns:
--   agent: The agent's name in IRIs, unless it has an authority IRI.
--   address: That authority IRI.
--   name: The further name.
SELECT DISTINCT merged_agent.record, agent, address, form.name
FROM merged_agent JOIN authority_form AS form USING (authority, kind)
WHERE form.name <> merged_agent.name
