-- about: One row for each thing that a linking field names, as far as its numbers identify it.
-- columns:
--   issn: The serial's ISSN.
--   kind: What the other serial is to this one.
--   title: The other serial's title.
--   words: The title without case and punctuation.
--   target: The other serial's ISSN, or else isbn:NUMBER or ORGANISATION:NUMBER.
SELECT link.record, link.field, link.position, link.issn, link.kind, title,
    nullif(trim(regexp_replace(lower(title), '[^\pL\pM\pN]+', '_', 'g'), '_'), '') AS words,
    coalesce(
        link_field.target, holder, 'isbn:' || isbn,
        -- An ambiguous number would join the links that mean different serials by it.
        CASE WHEN ambiguous IS NULL OR words IS NULL THEN number END
    ) AS target
FROM pressoo_link_field AS link
LEFT JOIN link_field USING (record, position)
LEFT JOIN pressoo_link_number USING (record, position)
