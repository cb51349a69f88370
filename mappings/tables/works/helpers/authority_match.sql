-- about: One row for each name, place or subject without an IRI that fits an authority record or a concept.
-- columns:
--   member: The name that an agent or place has if it is merged with no other.
--   kind: person, organization, place or subject.
--   name: The name or subject, as the record has it.
--   authority: The one that it fits, by its IRI or else its number.
--   authority_name: For a place, the preferred name of that one.
--   rivals: Two of those that it may stand for, if it is ambiguous.
WITH wanted AS (
    -- A publisher's name is not made to be unique, so it must be a preferred form, and not generic.
    SELECT record, field, position, member, kind, name, key, concat(years) AS years,
        concat(fuller) AS fuller, concat(death) AS death, field IN ('260', '264') AS is_imprint
    FROM agent_mention WHERE address IS NULL AND (NOT is_imprint OR reach = 'country')
    UNION ALL
    SELECT record, field, position, member, 'place', name, key, '', '', '', false FROM place_mention
    UNION ALL
    SELECT record, field, position, NULL, 'subject', label, label_key, '', '', '', false
    FROM subject_heading WHERE address IS NULL AND label NOTNULL
),
pair AS (
    SELECT heading.*, authority,
        (heading.years = concat(form.years) OR (heading.years = '' AND is_undated NOTNULL))
        AND (heading.death = '' OR heading.death = coalesce(form.death, heading.death))
        AND (heading.fuller = concat(form.fuller)
            OR (heading.years <> '' AND (heading.fuller = '' OR form.fuller IS NULL))) AS fits
    FROM (SELECT DISTINCT kind, key, years, fuller, death, is_imprint FROM wanted) AS heading
    JOIN authority_form AS form USING (kind, key)
    WHERE is_preferred NOTNULL OR NOT is_imprint
),
judged AS (
    SELECT kind, key, years, fuller, death, is_imprint,
        min(authority) FILTER (fits) AS first, max(authority) FILTER (fits) AS last,
        CASE
            WHEN first <> last THEN first || ' and ' || last
            WHEN first IS NULL AND years || fuller = '' AND min(authority) <> max(authority)
                THEN min(authority) || ' and ' || max(authority)
        END AS rivals
    FROM pair GROUP BY kind, key, years, fuller, death, is_imprint
),
place_name AS (
    SELECT judged.kind, judged.key, arg_min(name, (form.key <> judged.key, name)) AS authority_name
    FROM judged JOIN authority_form AS form ON authority = first AND form.kind = judged.kind
    WHERE judged.kind = 'place' AND is_preferred NOTNULL GROUP BY ALL
)
SELECT record, field, position, member, kind, name, if(first = last, first, NULL) AS authority,
    authority_name, if(is_imprint, NULL, rivals) AS rivals
FROM wanted JOIN judged USING (kind, key, years, fuller, death, is_imprint)
LEFT JOIN place_name USING (kind, key)
WHERE coalesce(first, rivals) NOTNULL
