-- about: One row for each form of a name or subject in the authority records and SKOS vocabularies.
-- columns:
--   authority: The record or concept, by its IRI or else its number.
--   kind: person, organization, place or subject.
--   is_preferred: yes for a preferred form.
--   name: The form.
--   key: The same, as it is compared.
--   fuller: The fuller form of a person's name.
--   years: What tells a person from namesakes.
--   is_undated: yes if the form itself has no dates.
--   birth: The year of birth.
--   death: The year of death.
WITH heading AS (FROM authority_heading JOIN current_authority USING (record)),
label AS (
    SELECT concept AS authority, if(kind = 'preferred', 'yes', NULL) AS is_preferred, subject_key,
        has_names, has_places, name, key, person_name, person_key, dates, birth, death
    FROM concept_label
)
SELECT authority, kind, is_preferred, name, key, fuller, years, is_undated, birth, death
FROM heading WHERE kind <> 'subject'
UNION ALL BY NAME
SELECT authority, 'subject' AS kind, subject_key AS key FROM heading
WHERE subject_key NOTNULL AND authority NOT LIKE '% %'
UNION ALL BY NAME
SELECT authority, 'subject' AS kind, subject_key AS key FROM label
UNION ALL BY NAME
SELECT authority, 'person' AS kind, is_preferred, person_name AS name, person_key AS key,
    coalesce(birth, 'd. ' || death, dates) AS years, birth, death
FROM label WHERE person_key NOTNULL
UNION ALL BY NAME
SELECT authority, 'organization' AS kind, is_preferred, name, key FROM label
WHERE has_names NOTNULL AND key NOTNULL
UNION ALL BY NAME
SELECT authority, 'place' AS kind, is_preferred, name, key FROM label
WHERE has_places NOTNULL AND key NOTNULL
