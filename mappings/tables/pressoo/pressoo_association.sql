-- about: One row for each link that PRESSoo draws between the issuing rules of two serials.
-- columns:
--   relation: Association, Edition or Translation.
--   type: Its code in pressoo_types.csv.
--   serial: The address of the original, parent or earlier serial, or else of the one that tells.
--   rule: The address of its rule.
--   other: The address of the other serial.
--   other_rule: The address of its rule.
--   phrase: The relationship in the cataloguer's words.
--   told_rule: The address of the rule that the phrase is about.
WITH link AS (
    SELECT *, other_is IN ('original', 'parent', 'earlier') AS backwards,
        serial || '#' || relation || 'Rule-' || type || '-' || target AS near,
        other || '#' || relation || 'Rule-' || type || '-' || issn AS far
    FROM pressoo_link
    WHERE nature = 'serial' AND relation IN ('Association', 'Edition', 'Translation')
)
SELECT record, link.field, position, relation, type,
    if(backwards, other, serial) AS serial, if(backwards, far, near) AS rule,
    if(backwards, serial, other) AS other, if(backwards, near, far) AS other_rule,
    phrase, near AS told_rule
FROM link JOIN pressoo_link_field USING (record, position)
