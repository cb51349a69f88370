"""Recognises what happened, by pairing removed triples with added ones that resemble them.

There may be hundreds of millions of changes, so they are paired by the hashes of their terms, and
a pattern is worded from one of its pairs. A collision could miscount a pattern, but has no
effect on a patch. `find_events` leaves these tables:

    event     pattern, resource, and `old` and `new` (rows of `change`), each with its origin and
              the hash of its property. One row for each pair, and for each triple left over
    described pattern, kind, property, was, now
    resource  resource (its hash), name
    property  p (its hash), name, sides (OLD, NEW or BOTH)
"""

from collections.abc import Callable
from dataclasses import dataclass

from marc2tab.diff.changes import BOTH, NEW, OLD, has_rows
from marc2tab.graph.terms import RDF_TYPE
from marc2tab.tables.database import Connection

# An IRI's name is the last number in its path, or else the last step: 0317-8471 or "title".
# Its form is the IRI with … for the name: <https://example.org/serial/…#Title>.
_MACROS = r"""
CREATE MACRO path_of(iri) AS string_split(replace(iri, '>', ''), '#')[1];
CREATE MACRO fragment_of(iri) AS regexp_extract(iri, '#[^>]*');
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


@dataclass(frozen=True)
class _Likeness:
    """Triples with the same key are paired. `property`, `was` and `now` are SQL over a and b."""

    kind: str
    key: str = ""
    property: str = "NULL"
    was: str = "NULL"
    now: str = "NULL"
    among: str = "true"
    """Which triples can be so alike. The fewer, the quicker."""
    widened: Callable[[Connection, str], str] = lambda _, rows: rows
    """Adds to a query for those triples the columns that the key needs."""


def _with_names(database: Connection, rows: str) -> str:
    """The rows with `s_name` and `o_name`: the hash of the name in an IRI, else null."""
    for column, among in (("s", "true"), ("o", "NOT (has_blank OR has_literal)")):
        database.execute(f"""
            CREATE TABLE named_{column} AS
            SELECT hash({column}) AS {column}, hash(name_in(path_of({column}))) AS {column}_name
            FROM (
                SELECT {column} FROM change SEMI JOIN (
                    SELECT min(id) AS id FROM ({rows}) WHERE {among} GROUP BY {column}
                ) ON change.rowid = id WHERE is_iri({column})
            )
        """)
    return f"FROM ({rows}) LEFT JOIN named_s USING (s) LEFT JOIN named_o USING (o)"


def _with_text(_: Connection, rows: str) -> str:
    """The rows with `o_text`: the object without its language, datatype or brackets."""
    return f"""SELECT *, text_of(text) AS o_text
        FROM ({rows}) JOIN (SELECT rowid AS id, o AS text FROM change) USING (id)"""


_KEPT_SUBJECT = "s IN (FROM kept_subject)"
_KEPT_PROPERTY = f"p IN (SELECT p FROM property WHERE sides = {BOTH})"
_BOTH_KEPT = f"{_KEPT_PROPERTY} AND {_KEPT_SUBJECT} AND NOT has_blank"
_LIKENESSES = (
    _Likeness("property", "s, o", was="a.p", now="b.p", among=_KEPT_SUBJECT),
    _Likeness("class", "s", was="a.o", now="b.o", among=f"is_type AND {_KEPT_SUBJECT}"),
    _Likeness(
        "direction",
        "least(s, o), p, greatest(s, o)",
        "a.p",
        among=f"{_KEPT_PROPERTY} AND NOT has_literal",
    ),
    _Likeness("datatype", "s, p, o_text", "a.p", "a.o", "b.o", _BOTH_KEPT, _with_text),
    _Likeness(
        "iri",
        "coalesce(s_name, s), p, coalesce(o_name, o)",
        was="if(a.s = b.s, a.o, a.s)",
        now="if(a.s = b.s, b.o, b.s)",
        among=_KEPT_PROPERTY,
        widened=_with_names,
    ),
    _Likeness("value", "s, p", "a.p", among=_BOTH_KEPT),
)
_REMOVED = _Likeness("removed", property="a.p", was="if(a.is_type, a.o, NULL)")
_ADDED = _Likeness("added", property="b.p", now="if(b.is_type, b.o, NULL)")


def find_events(database: Connection) -> None:
    database.execute(_MACROS)
    _hash_changes(database)
    database.execute("""
        CREATE TABLE raw_event (
            kind TEXT, variant UBIGINT, resource UBIGINT, old BIGINT, old_origin BIGINT,
            old_p UBIGINT, new BIGINT, new_origin BIGINT, new_p UBIGINT
        );
        CREATE VIEW open AS FROM placed
        ANTI JOIN (SELECT unnest([old, new]) AS id FROM raw_event) USING (id)
    """)
    for likeness in _LIKENESSES:
        _pair(database, likeness)
    database.execute(f"""
        INSERT INTO raw_event
        SELECT if(side = {OLD}, 'removed', 'added') AS kind,
            hash(row(kind, p, if(is_type, o, NULL))), resource,
            {_of_side(OLD)}, {_of_side(NEW)}
        FROM open;
        DROP VIEW open; DROP TABLE placed
    """)
    _word_patterns(database)


def _of_side(side: int) -> str:
    return ", ".join(f"if(side = {side}, {column}, NULL)" for column in ("id", "origin", "p"))


def _hash_changes(database: Connection) -> None:
    """Make `placed`, which has the changes as numbers, and the tables that lead back to text."""
    database.execute(f"""
        CREATE TABLE owner AS SELECT hash(side, s) AS node, owner FROM home;
        CREATE VIEW owned AS
        SELECT change.rowid AS id, side, s, p, o, origin, p = '{RDF_TYPE}' AS is_type,
            resource_of(coalesce(owner.owner, s)) AS resource
        FROM change LEFT JOIN owner ON node = hash(side, s);

        CREATE TABLE placed AS
        SELECT id, side, origin, is_type, hash(s) AS s, hash(p) AS p, hash(o) AS o,
            hash(resource) AS resource, is_blank(o) AS has_blank, starts_with(o, '"') AS has_literal
        FROM owned;

        CREATE TABLE resource AS SELECT hash(resource) AS resource, resource AS name
        FROM owned SEMI JOIN (SELECT min(id) AS id FROM placed GROUP BY resource) USING (id);

        CREATE TABLE property AS
        SELECT hash(p) AS p, p AS name, bit_or(side) AS sides FROM change GROUP BY change.p;

        CREATE TABLE kept_subject AS SELECT s FROM placed GROUP BY s HAVING bit_or(side) = {BOTH}
    """)


def _pair(database: Connection, likeness: _Likeness) -> None:
    """Record an event for each removed triple that has an added one with the same key."""
    if not has_rows(database, f"FROM placed WHERE {likeness.among}"):
        return
    rows = likeness.widened(database, f"FROM open WHERE {likeness.among}")
    database.execute(f"""
        CREATE OR REPLACE TABLE keyed AS
        SELECT id, side, origin, s, p, o, resource, hash({likeness.key}) AS key FROM ({rows});
        CREATE OR REPLACE TABLE shared_key AS
        SELECT key, count(*) AS triples FROM keyed GROUP BY key HAVING bit_or(side) = {BOTH};
        CREATE OR REPLACE TABLE turn AS
        SELECT *, 1::BIGINT AS turn FROM keyed
        SEMI JOIN (FROM shared_key WHERE triples = 2) USING (key)
    """)
    if has_rows(database, "FROM shared_key WHERE triples > 2"):
        database.execute("""
            INSERT INTO turn SELECT keyed.*, row_number() OVER (
                PARTITION BY keyed.side, key ORDER BY keyed.origin, change.o, change.s, change.p
            ) FROM keyed SEMI JOIN (FROM shared_key WHERE triples > 2) USING (key)
            JOIN change ON change.rowid = id
        """)
    database.execute(f"""
        INSERT INTO raw_event
        SELECT '{likeness.kind}', hash(row({_wording(likeness)})),
            b.resource, a.id, a.origin, a.p, b.id, b.origin, b.p
        FROM turn a JOIN turn b USING (key, turn) WHERE a.side = {OLD} AND b.side = {NEW}
    """)


def _wording(likeness: _Likeness) -> str:
    return f"'{likeness.kind}', {likeness.property}, {likeness.was}, {likeness.now}"


def _word_patterns(database: Connection) -> None:
    """Events that differ only in an IRI's name, or in a literal's text, become one pattern."""
    worded = " UNION ALL ".join(
        f"""SELECT variant, {_wording(one)} FROM sample
            LEFT JOIN sampled a ON a.id = old LEFT JOIN sampled b ON b.id = new
            WHERE kind = '{one.kind}'"""
        for one in (*_LIKENESSES, _REMOVED, _ADDED)
    )
    database.execute(f"""
        CREATE TABLE sample AS SELECT kind, variant, old, new FROM raw_event
        WHERE rowid IN (SELECT min(rowid) FROM raw_event GROUP BY variant);
        CREATE TABLE sampled AS SELECT rowid AS id, s, p, o, p = '{RDF_TYPE}' AS is_type FROM change
        WHERE rowid IN (SELECT unnest([old, new]) FROM sample);

        CREATE TABLE variant AS
        WITH raw (variant, kind, property, was, now) AS MATERIALIZED ({worded}), swapped AS (
            SELECT variant FROM raw WHERE kind = 'property'
                AND (now, was) IN (SELECT (was, now) FROM raw WHERE kind = 'property')
        )
        SELECT variant, kind, property,
            form_of(old_path, name, old_end, new_end) AS was,
            form_of(new_path, name, new_end, old_end) AS now
        FROM (
            SELECT *, path_of(was) AS old_path, path_of(now) AS new_path, name_in(old_path) AS name,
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

        CREATE MACRO pattern_of(a, b, c, d) AS hash(row(a, b, c, d));
        CREATE TABLE described AS
        SELECT DISTINCT pattern_of(kind, property, was, now) AS pattern, kind, property, was, now
        FROM variant;

        CREATE TABLE event AS SELECT * EXCLUDE (kind, variant) FROM raw_event JOIN (
            SELECT variant, pattern_of(kind, property, was, now) AS pattern FROM variant
        ) USING (variant);
        DROP TABLE raw_event; DROP TABLE variant; DROP TABLE sampled
    """)
