-- about: One row for each identifier of an instance, from whichever field.
-- columns:
--   stem: The stem of the instance's IRI.
--   name: A name for the identifier's node, which is the same if two fields give it.
--   scheme: The kind of identifier.
--   number: The identifier.
--   status: current, cancelled or invalid.
--   typed_qualifier: What is typed after the number.
--   qualifier: The qualifiers in $q.
--   source: The IRI of the assigner.
--   centre: The ISSN Centre.
--   assigner: The code or name of an assigner that has no IRI.
--   date: Its date.
--   address: A current identifier as an IRI, by codes/identifier_resolvers.csv.
WITH found AS (
    SELECT record, field, position, stem, scheme, number, typed_qualifier, qualifier, assigner,
        source, centre, date,
        if(check_digit = 'wrong', 'invalid', coalesce(marked, 'current')) AS status
    FROM identifier_field
    UNION ALL BY NAME
    SELECT record, field, position, stem, scheme, number, 'current' AS status FROM identifier_link
)
SELECT record, field, position, stem,
    concat_ws(' | ', stem, scheme, number, status, coalesce(source, assigner)) AS name,
    scheme, number, status, typed_qualifier, qualifier, source, centre,
    CASE WHEN source IS NULL THEN assigner END AS assigner, date,
    CASE WHEN status = 'current' AND regexp_full_match(number, pattern) THEN concat(
        resolver, replace(replace(replace(number, '%', '%25'), '#', '%23'), '?', '%3F')
    ) END AS address
FROM found LEFT JOIN codes.identifier_resolvers USING (scheme)
