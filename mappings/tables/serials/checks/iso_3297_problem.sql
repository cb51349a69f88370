-- about: One row for each key title, ISSN-L or history link that is at odds with another record.
-- columns:
--   value: The key title or the number.
--   kind: The kind of problem.
--   message: What to do about it.
WITH shared_title AS (
    SELECT lower(text) AS title, min(issn) AS one, max(issn) AS another
    FROM key_title GROUP BY ALL HAVING one <> another
),
history AS (
    SELECT record, field, issn, target,
        -- The partners in a merger name each other in 785.
        CASE WHEN field = '780' OR kind = 'merged with' THEN '785' ELSE '780' END AS way_back
    FROM link WHERE field IN ('780', '785')
)
SELECT record, field, text AS value,
    'key title not unique' AS kind,
    'ISSN ' || CASE WHEN issn = one THEN another ELSE one END || ' has the same key title. '
        || 'Tell them apart with a qualifier in 222 $b.' AS message
FROM key_title JOIN shared_title ON lower(text) = title
UNION ALL
SELECT this.record, this.field, this.issn_l,
    'conflicting ISSN-Ls',
    'The record that describes ISSN ' || issn || ' gives it the ISSN-L ' || other.issn_l
        || '. An ISSN has one ISSN-L, so correct one of the two.'
FROM stated_issn_l AS this
JOIN own_issn USING (record)
JOIN issn_l AS other USING (issn)
WHERE this.issn_l <> other.issn_l
UNION ALL
SELECT this.record, this.field, this.issn_l,
    'conflicting ISSN-Ls',
    'The serial with this ISSN has the ISSN-L ' || other.issn_l || ', so it would be in two '
        || 'groups. Give all medium versions the same ISSN-L.'
FROM issn_l AS this JOIN issn_l AS other ON other.issn = this.issn_l
WHERE this.issn_l <> other.issn_l
UNION ALL
SELECT link.record, '776$x', target,
    'medium versions differ in ISSN-L',
    'That medium version has the ISSN-L ' || other.issn_l || ', and this one ' || this.issn_l
        || '. Give both the same, or move the link if they are different serials.'
FROM link
JOIN issn_l AS this USING (record)
JOIN issn_l AS other ON other.issn = target
WHERE link.field = '776' AND this.issn_l <> other.issn_l
UNION ALL
SELECT this.record, this.field || '$x', this.target,
    'one-way history link',
    'The record of that serial does not link back. Give it a ' || this.way_back
        || ' with $x' || this.issn || ', or correct this link.'
FROM history AS this
SEMI JOIN serial ON serial.issn = this.target
ANTI JOIN history AS back
    ON back.issn = this.target AND back.target = this.issn AND back.field = this.way_back
