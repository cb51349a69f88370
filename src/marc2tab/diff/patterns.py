"""Recognises what happened, by pairing removed triples with added ones that resemble them.

There may be hundreds of millions of changes, so they are paired by the hashes of their terms, and
text is looked at once for each distinct term. A collision could miscount a pattern, but has no
effect on a patch. `find_events` leaves these tables:

    event     pattern, resource, and `old` and `new` (rows of `change`) with their origins.
              One row for each pair, and for each triple left over
    described pattern, kind, property, was, now
    resource  resource (its hash), name
    term      term (its hash), text
    placed    id (a row of `change`), side, p (its hash), resource
"""

from dataclasses import dataclass

from marc2tab.diff.changes import NEW, OLD, has_rows
from marc2tab.graph.terms import RDF_TYPE
from marc2tab.tables.database import Connection

# An IRI's name is the last number in its path, or else the last step: 0317-8471 or "title".
# Its form is the IRI with … for the name: <https://example.org/serial/…#Title>.
_MACROS = r"""
CREATE MACRO path_of(iri) AS split_part(rtrim(iri, '>'), '#', 1);
CREATE MACRO fragment_of(iri) AS regexp_extract(rtrim(iri, '>'), '#.*');
CREATE MACRO name_in(path) AS coalesce(
    list_filter(string_split(path, '/'), lambda step: regexp_matches(step, '^[0-9]{3}'))[-1],
    regexp_extract(rtrim(path, '/'), '[^/:=]*$'));
CREATE MACRO variable_end(fragment) AS regexp_extract(fragment, '-.+');
CREATE MACRO with_gap(path, name, tail) AS path[:-1 - length(name || tail)] || '…' || tail;
CREATE MACRO form_of(path, name, fragment, other_fragment) AS
    with_gap(path, name, split_part(path, name, -1)) || CASE
        WHEN fragment = other_fragment THEN ''
        WHEN variable_end(fragment) = variable_end(other_fragment)
            THEN regexp_replace(fragment, '-.+', '-…')
        ELSE fragment END || '>';
CREATE MACRO suffix_of(term) AS CASE WHEN is_iri(term) THEN '<' ELSE split_part(term, '"', -1) END;
CREATE MACRO text_of(term) AS term[2:-2 - length(suffix_of(term)) + is_iri(term)::INTEGER];
"""
_IS_TYPE = f"p = hash('{RDF_TYPE}')"


@dataclass(frozen=True)
class _Likeness:
    """Triples with the same key are paired. The next three fields are SQL over a pair, a and b."""

    kind: str
    key: str
    property: str = "NULL"
    was: str = "NULL"
    now: str = "NULL"
    among: str = "true"


_LIKENESSES = (
    _Likeness("property", "s, o", was="a.p", now="b.p"),
    _Likeness("class", "s", was="a.o", now="b.o", among=_IS_TYPE),
    _Likeness("direction", "least(s, o), p, greatest(s, o)", "a.p", among="NOT has_literal"),
    _Likeness("datatype", "s, p, o_text", "a.p", "a.o", "b.o", among="NOT has_blank"),
    _Likeness(
        "iri", "s_name, p, o_name", was="if(a.s = b.s, a.o, a.s)", now="if(a.s = b.s, b.o, b.s)"
    ),
    _Likeness("value", "s, p", "a.p", among="NOT has_blank"),
)


def find_events(database: Connection) -> None:
    database.execute(_MACROS)
    _hash_changes(database)
    database.execute("""
        CREATE TABLE raw_event (
            kind TEXT, property UBIGINT, was UBIGINT, now UBIGINT, resource UBIGINT,
            old BIGINT, old_origin BIGINT, new BIGINT, new_origin BIGINT
        );
        CREATE VIEW open AS FROM placed
        ANTI JOIN (SELECT unnest([old, new]) AS id FROM raw_event) USING (id)
    """)
    for likeness in _LIKENESSES:
        _pair(database, likeness)
    database.execute(f"""
        INSERT INTO raw_event BY NAME
        SELECT 'removed' AS kind, p AS property, if({_IS_TYPE}, o, NULL) AS was,
            resource, id AS old, origin AS old_origin FROM open WHERE side = {OLD}
        UNION ALL BY NAME
        SELECT 'added' AS kind, p AS property, if({_IS_TYPE}, o, NULL) AS now,
            resource, id AS new, origin AS new_origin FROM open WHERE side = {NEW}
    """)
    _word_patterns(database)


def _hash_changes(database: Connection) -> None:
    """Make `placed` and `resource`, and `term` (term, text, name) to lead back from a hash."""
    database.execute("""
        CREATE TABLE hashed AS
        SELECT rowid AS id, side, origin, hash(s) AS s, hash(p) AS p, hash(o) AS o FROM change;
        CREATE TABLE term (term UBIGINT, text TEXT, name TEXT)
    """)
    for column in "spo":
        database.execute(f"""
            INSERT INTO term
            SELECT hash(text), text, if(is_iri(text), name_in(path_of(text)), NULL) FROM (
                SELECT {column} AS text FROM change SEMI JOIN (
                    FROM (SELECT {column} AS term, min(id) AS id FROM hashed GROUP BY term)
                    ANTI JOIN term USING (term)
                ) ON change.rowid = id
            )
        """)
    database.execute("""
        CREATE TABLE subject AS
        SELECT side, term AS s, if(name IS NULL, term, hash(name)) AS s_name,
            resource_of(coalesce(owner, text)) AS resource
        FROM (SELECT DISTINCT side, s AS term FROM hashed) JOIN term USING (term)
        LEFT JOIN (SELECT side, hash(s) AS term, owner FROM home) USING (side, term);

        CREATE TABLE resource AS SELECT DISTINCT hash(resource) AS resource, resource AS name
        FROM subject;

        CREATE TABLE placed AS
        WITH object AS MATERIALIZED (
            SELECT term AS o, if(name IS NULL, term, hash(name)) AS o_name,
                hash(text_of(text)) AS o_text,
                is_blank(text) AS has_blank, starts_with(text, '"') AS has_literal
            FROM term
        )
        FROM hashed JOIN object USING (o)
        JOIN (SELECT side, s, s_name, hash(resource) AS resource FROM subject) USING (side, s);
        DROP TABLE hashed; DROP TABLE subject
    """)


def _pair(database: Connection, likeness: _Likeness) -> None:
    """Record an event for each removed triple that has an added one with the same key."""
    database.execute(f"""
        CREATE OR REPLACE VIEW keyed AS
        SELECT id, side, hash({likeness.key}) AS key FROM open WHERE {likeness.among}
    """)
    old, new = (f"(SELECT key FROM keyed WHERE side = {side})" for side in (OLD, NEW))
    if not has_rows(database, f"FROM {old} SEMI JOIN {new} USING (key)"):
        return
    database.execute(f"""
        CREATE OR REPLACE TABLE shared_key AS
        SELECT key, count(*) AS triples,
            min(if(side = {OLD}, id, NULL)) AS old, min(if(side = {NEW}, id, NULL)) AS new
        FROM keyed GROUP BY key HAVING old NOTNULL AND new NOTNULL;

        INSERT INTO raw_event
        WITH turns AS (
            SELECT id, keyed.side, key,
                row_number() OVER (PARTITION BY keyed.side, key ORDER BY origin, o, s, p) AS turn
            FROM keyed SEMI JOIN (FROM shared_key WHERE triples > 2) USING (key)
            JOIN change ON change.rowid = id
        ), pairs AS (
            SELECT old, new FROM shared_key WHERE triples = 2
            UNION ALL SELECT one.id, other.id FROM turns one JOIN turns other USING (key, turn)
            WHERE one.side = {OLD} AND other.side = {NEW}
        )
        SELECT '{likeness.kind}', {likeness.property}, {likeness.was}, {likeness.now},
            b.resource, a.id, a.origin, b.id, b.origin
        FROM pairs JOIN placed a ON a.id = old JOIN placed b ON b.id = new
    """)


def _word_patterns(database: Connection) -> None:
    """Events that differ only in an IRI's name, or in a literal's text, become one pattern."""
    database.execute("""
        CREATE MACRO variant_of(a, b, c, d) AS hash(row(a, b, c, d));
        CREATE TABLE variant AS
        WITH raw AS (
            SELECT variant_of(kind, property, was, now) AS variant, kind,
                p.text AS property, a.text AS was, b.text AS now, a.name AS name
            FROM (SELECT DISTINCT kind, property, was, now FROM raw_event)
            LEFT JOIN term p ON p.term = property
            LEFT JOIN term a ON a.term = was LEFT JOIN term b ON b.term = now
        ), swapped AS (
            SELECT variant FROM raw WHERE kind = 'property'
                AND (now, was) IN (SELECT (was, now) FROM raw WHERE kind = 'property')
        )
        SELECT variant, kind, property,
            form_of(old_path, name, old_end, new_end) AS was,
            form_of(new_path, name, new_end, old_end) AS now
        FROM (
            SELECT *, path_of(was) AS old_path, path_of(now) AS new_path,
                fragment_of(was) AS old_end, fragment_of(now) AS new_end
            FROM raw WHERE kind = 'iri'
        )
        UNION ALL
        SELECT variant, if('@' IN (suffix_of(was)[1], suffix_of(now)[1]), 'language', kind),
            property, suffix_of(was), suffix_of(now)
        FROM raw WHERE kind = 'datatype'
        UNION ALL
        SELECT variant, 'swap', property, least(was, now), greatest(was, now)
        FROM raw SEMI JOIN swapped USING (variant)
        UNION ALL
        SELECT variant, kind, property, was, now
        FROM raw ANTI JOIN swapped USING (variant) WHERE kind NOT IN ('iri', 'datatype');

        CREATE TABLE described AS
        SELECT DISTINCT variant_of(kind, property, was, now) AS pattern, kind, property, was, now
        FROM variant;

        CREATE TABLE event AS
        SELECT pattern, resource, old, old_origin, new, new_origin FROM raw_event JOIN (
            SELECT variant, variant_of(kind, property, was, now) AS pattern FROM variant
        ) ON variant = variant_of(kind, property, was, now);
        DROP TABLE raw_event; DROP TABLE variant
    """)
