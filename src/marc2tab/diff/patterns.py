"""Recognises what happened, by pairing removed triples with added ones that resemble them.

There may be hundreds of millions of changes, so they are paired by the hashes of their terms, and
a pattern is worded from one of its pairs. A collision could miscount a pattern, but has no
effect on a patch. `find_events` leaves these tables and views:

    event     pattern, resource, and `old` and `new` (rows of `change`), each with its origin and
              the hash of its property. One row for each pair, and for each triple left over
    described pattern, kind, property, was, now
    resource  resource (its hash), name
    property  p (its hash), name, sides (OLD, NEW or BOTH)
"""

from marc2tab.diff.changes import BOTH, NEW, OLD, has_rows
from marc2tab.diff.likenesses import ADDED, LIKENESSES, MACROS, REMOVED, Likeness
from marc2tab.graph.terms import RDF_TYPE
from marc2tab.tables.database import Connection


def find_events(database: Connection) -> None:
    database.execute(MACROS)
    _hash_changes(database)
    database.execute("""
        CREATE TABLE couple (
            kind TEXT, variant UBIGINT, resource UBIGINT, old BIGINT, old_origin BIGINT,
            old_p UBIGINT, new BIGINT, new_origin BIGINT, new_p UBIGINT
        )
    """)
    for likeness in LIKENESSES:
        _pair(database, likeness)
    database.execute(f"""
        CREATE VIEW left_over AS
        SELECT hash(side, p, if(is_type, o, NULL)) AS variant, resource,
            {_of_side(OLD, "old")}, {_of_side(NEW, "new")}
        FROM open
    """)
    _word_patterns(database)


def _of_side(side: int, name: str) -> str:
    names = {"id": name, "origin": f"{name}_origin", "p": f"{name}_p"}
    return ", ".join(f"if(side = {side}, {own}, NULL) AS {new}" for own, new in names.items())


def _hash_changes(database: Connection) -> None:
    """Make `open`, which has the unpaired changes as numbers, and tables that lead back to text.

    In `subject`, `s` is the hash of `term`, and `name` is the resource that it belongs to.
    """
    database.execute(f"""
        CREATE TABLE subject AS
        SELECT side, hash(s) AS s, s AS term, resource_of(coalesce(owner, s)) AS name
        FROM (
            SELECT side, s FROM change
            WHERE rowid IN (SELECT min(rowid) FROM change GROUP BY side, hash(s))
        ) LEFT JOIN home USING (side, s);

        CREATE TABLE open AS
        SELECT id, side, origin, is_type, s, p, o, resource, has_blank, has_literal FROM (
            SELECT rowid AS id, side, origin, p = '{RDF_TYPE}' AS is_type, hash(s) AS s,
                hash(p) AS p, hash(o) AS o, is_blank(o) AS has_blank,
                starts_with(o, '"') AS has_literal
            FROM change
        ) JOIN (SELECT side, s, hash(name) AS resource FROM subject) USING (side, s);

        CREATE TABLE resource AS SELECT hash(name) AS resource, name FROM subject
        WHERE rowid IN (SELECT min(rowid) FROM subject GROUP BY hash(name));

        CREATE TABLE property AS
        SELECT hash(p) AS p, p AS name, bit_or(side) AS sides FROM change GROUP BY change.p;

        CREATE TABLE kept_subject AS SELECT s FROM subject GROUP BY s HAVING bit_or(side) = {BOTH}
    """)


def _pair(database: Connection, likeness: Likeness) -> None:
    """Move each removed triple that has an added one with the same key from `open` to `couple`."""
    if not has_rows(database, f"FROM open WHERE {likeness.among}"):
        return
    rows = likeness.widened(database, f"FROM open WHERE {likeness.among}")
    database.execute(f"""
        CREATE OR REPLACE TABLE keyed AS
        SELECT id, side, origin, s, p, o, resource, hash({likeness.key}) AS key FROM ({rows});
        CREATE OR REPLACE TABLE crowded AS
        SELECT key FROM keyed GROUP BY key HAVING count(*) > 2 AND bit_or(side) = {BOTH}
    """)
    turns = "SELECT *, 1 AS turn FROM keyed ANTI JOIN crowded USING (key)"
    if has_rows(database, "FROM crowded"):
        database.execute("""
            CREATE OR REPLACE TABLE queue AS SELECT keyed.*, row_number() OVER (
                PARTITION BY keyed.side, key ORDER BY keyed.origin, change.o, change.s, change.p
            ) FROM keyed SEMI JOIN crowded USING (key) JOIN change ON change.rowid = id
        """)
        turns += " UNION ALL FROM queue"
    database.execute(f"""
        INSERT INTO couple
        SELECT '{likeness.kind}', hash(row({likeness.wording()})),
            b.resource, a.id, a.origin, a.p, b.id, b.origin, b.p
        FROM ({turns}) a JOIN ({turns}) b USING (key, turn)
        WHERE a.side = {OLD} AND b.side = {NEW};

        DELETE FROM open
        WHERE id IN (SELECT unnest([old, new]) FROM couple WHERE kind = '{likeness.kind}')
    """)


def _word_patterns(database: Connection) -> None:
    """Events that differ only in an IRI's name, or in a literal's text, become one pattern."""
    wordings = {one.kind: one.wording() for one in (*LIKENESSES, REMOVED, ADDED)}
    worded = " UNION ALL ".join(
        f"SELECT variant, {wording} FROM exemplar WHERE kind = '{kind}'"
        for kind, wording in wordings.items()
    )
    database.execute(f"""
        CREATE TABLE sample AS SELECT kind, variant, old, new FROM couple
        WHERE rowid IN (SELECT min(rowid) FROM couple GROUP BY variant)
        UNION ALL SELECT if(min(old) NOTNULL, 'removed', 'added'), variant, min(old), min(new)
        FROM left_over GROUP BY variant;
        CREATE TABLE sampled AS SELECT rowid AS id, s, p, o, p = '{RDF_TYPE}' AS is_type FROM change
        WHERE rowid IN (SELECT unnest([old, new]) FROM sample);
        CREATE TABLE exemplar AS SELECT kind, variant, a, b
        FROM sample LEFT JOIN sampled a ON a.id = old LEFT JOIN sampled b ON b.id = new;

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

        CREATE TABLE described AS
        SELECT min(variant) AS pattern, kind, property, was, now FROM variant GROUP BY ALL;

        CREATE TABLE coupled AS SELECT pattern, couple.* EXCLUDE (kind, variant) FROM couple JOIN (
            SELECT variant, pattern FROM variant AS a JOIN described AS b
            ON (a.kind, a.property, a.was, a.now)
                IS NOT DISTINCT FROM (b.kind, b.property, b.was, b.now)
        ) USING (variant);
        CREATE VIEW event AS FROM coupled UNION ALL FROM left_over;
        DROP TABLE couple; DROP TABLE variant; DROP TABLE sampled; DROP TABLE exemplar
    """)
