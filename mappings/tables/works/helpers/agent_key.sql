-- about: One row for each key of each agent that a record names.
-- columns:
--   id: The record's 001.
--   member: The name that the agent has if it is merged with no other.
--   name: The name as the record has it, if the key reaches other works by that name.
--   rule: $0, authority file, heading, undated name, publisher or same title.
--   key: Agents that share a key are merged.
--   rank: 1 if its heading or title shows which namesake it is. Such a mention names the merged agent.
WITH named AS (
    SELECT record, agent_mention.field, agent_mention.position, id, member, agent_mention.name,
        if(agent_mention.kind = 'person', '', 'body: ') || key AS name_key,
        years, fuller, death, topic, town, country, reach, address,
        coalesce(address, authority) AS authority,
        agent_mention.kind = 'person' AND coalesce(years, fuller) IS NULL AS is_undated,
        role IN ('publisher', 'distributor') AS is_imprint
    FROM agent_mention LEFT JOIN authority_match USING (record, member)
),
born_alike AS (
    SELECT name_key, years, min(death) <> max(death) AS by_death, min(fuller) <> max(fuller) AS by_fuller
    FROM named WHERE years NOTNULL GROUP BY ALL HAVING by_death OR by_fuller
),
headed AS (
    -- 1950- and 1950-2020 are one heading, unless there is a 1950-1999 too.
    SELECT named.*, regexp_replace(authority, '[^/:#)]*$', '') AS file,
        concat(name_key, ' (' || if(years IS NULL OR by_fuller, fuller, NULL) || ')',
            ', ' || years, '-' || if(by_death, death, NULL)) AS heading
    FROM named LEFT JOIN born_alike USING (name_key, years)
),
divided AS (
    -- Two IRIs of one authority file are two agents. For an undated name, so are those of any two
    -- files but FAST, which copies another.
    SELECT DISTINCT name_key, heading, true AS is_divided FROM headed WHERE authority NOTNULL
    GROUP BY name_key, heading, if(is_undated AND file NOT LIKE '%/fast/', '', file)
    HAVING min(authority) <> max(authority)
),
known AS (
    SELECT headed.*, is_divided NOTNULL AND authority NOTNULL AS is_by_iri_alone,
        CASE
            WHEN is_by_iri_alone THEN authority
            WHEN coalesce(years, fuller, authority) NOTNULL THEN heading
        END AS namesake
    FROM headed LEFT JOIN divided USING (name_key, heading)
),
shared_name AS (
    SELECT name_key, true AS is_shared FROM known GROUP BY name_key
    HAVING min(namesake) <> max(namesake)
),
titled AS (
    -- Those of one name and title are one agent, unless their dates differ or one file has two IRIs.
    SELECT name_key, topic, count(DISTINCT authority) = count(DISTINCT file)
        AND count(DISTINCT heading) FILTER (coalesce(years, fuller) NOTNULL) <= 1 AS is_one
    FROM known WHERE namesake NOTNULL GROUP BY name_key, topic
),
keyed AS (
    -- Where namesakes share a name, a bare mention goes with the one who has its title, and no further.
    SELECT known.*, is_one,
        NOT (is_by_iri_alone OR (namesake IS NULL AND is_shared NOTNULL AND is_one IS TRUE)) AS by_name
    FROM known LEFT JOIN shared_name USING (name_key) LEFT JOIN titled USING (name_key, topic)
),
listed AS (
    SELECT record, field, position, id, member, name, if(namesake NOTNULL OR is_one, 1, 2) AS rank, unnest([
        (if(address NOTNULL, '$0', 'authority file'), authority),
        (if(is_undated, 'undated name', 'heading'), if(by_name AND NOT is_imprint, heading, NULL)),
        ('publisher', if(by_name AND reach NOTNULL, name_key || ' / ' || town, NULL)),
        ('publisher', CASE WHEN by_name AND reach = 'country' THEN
            name_key || ' / country ' || coalesce(country, if(town IS NULL, 'unknown', NULL)) END),
        ('same title', if(is_one IS FALSE, NULL, name_key || ' in ' || topic))
    ]) AS found
    FROM keyed
)
SELECT record, field, position, id, member,
    if(found[1] IN ('$0', 'same title'), NULL, name) AS name,
    found[1] AS rule, found[2] AS key, rank
FROM listed WHERE found[2] NOTNULL
