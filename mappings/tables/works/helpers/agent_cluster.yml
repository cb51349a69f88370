# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each key of each agent, with the merged agent.
cluster: agent_key
member: member
key: key
order: rank
keep_apart: agents_kept_apart
