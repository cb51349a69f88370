"""Clusters: the blank nodes of one side that are linked to each other, with all their triples.

Only those that hold a change are taken. The others are the same on both sides, labels and all.

    edge     side, s, p, o, origin, cluster
    node     side, label, cluster
    cluster  side, cluster, nested, shape, content, owner
"""

from marc2tab.diff.changes import BOTH, NEW, OLD, TERMS, distinct_triples, has_rows, scan
from marc2tab.diff.gather import Gathered, size_of
from marc2tab.tables.database import Connection

_SIDES = f"(VALUES ({OLD}), ({NEW})) AS sides (side)"


def find_clusters(database: Connection, gathered: Gathered) -> None:
    sources = (scan(gathered.old, OLD), scan(gathered.new, NEW), scan(gathered.blank, BOTH))
    database.execute(f"""
        CREATE MACRO masked(term) AS CASE WHEN is_blank(term) THEN '_' ELSE term END;
        CREATE VIEW blank_triple AS
        SELECT side AS held_by, triple, origin, CASE
            WHEN is_blank(triple) THEN subject_of(triple) ELSE split_part(triple, ' ', 3)
        END AS label
        FROM ({" UNION ALL ".join(sources)}) WHERE contains(triple, '_:');

        CREATE TABLE link AS
        SELECT side, label AS one, object_of(triple) AS other
        FROM blank_triple JOIN {_SIDES} ON held_by & side > 0
        WHERE is_blank(triple) AND contains(triple, '> _:') AND is_blank(object_of(triple))
    """)
    _find_roots(database)
    database.execute("""
        CREATE TABLE touched AS
        SELECT s AS label FROM change WHERE is_blank(s)
        UNION SELECT o FROM change WHERE is_blank(o);
        INSERT INTO touched
        SELECT label FROM root SEMI JOIN (FROM root SEMI JOIN touched USING (label))
        USING (side, root);
        CREATE TABLE edge AS SELECT *, s AS cluster FROM change WHERE false
    """)
    rows = "SELECT *, held_by AS side FROM blank_triple SEMI JOIN touched USING (label)"
    size = size_of(gathered.old, gathered.new, gathered.blank)
    for lot in distinct_triples(database, rows, size, gathered.scratch):
        database.execute(f"""
            INSERT INTO edge SELECT side, s, p, o, origin, coalesce(root, label) FROM (
                SELECT side AS held_by, {TERMS}, origin, if(is_blank(s), s, o) AS label FROM ({lot})
            ) JOIN {_SIDES} ON held_by & side > 0 LEFT JOIN root USING (side, label)
        """)
    database.execute("""
        CREATE TABLE cluster AS
        WITH summed AS (
            SELECT side, cluster, bool_or(is_blank(s) AND is_blank(o)) AS nested,
                sum(hash(masked(s) || p || masked(o))) AS shape,
                sum(hash(p || masked(o))) FILTER (is_blank(s)) AS content,
                min(hash(s)) FILTER (is_iri(s)) AS owner_hash
            FROM edge GROUP BY side, cluster
        ), owners AS (
            SELECT DISTINCT side, cluster, hash(s) AS owner_hash, s AS owner
            FROM edge WHERE is_iri(s)
        )
        SELECT side, cluster, nested, shape, content, owner
        FROM summed LEFT JOIN owners USING (side, cluster, owner_hash);

        CREATE TABLE node AS
        SELECT side, cluster AS label, cluster FROM cluster WHERE NOT nested
        UNION ALL SELECT side, label, root FROM root SEMI JOIN touched USING (label);
        DROP TABLE touched; DROP TABLE root; DROP TABLE link
    """)


def _find_roots(database: Connection) -> None:
    """The least label in the cluster of each linked node. A round merges neighbouring clusters."""
    database.execute("""
        CREATE TABLE root AS SELECT side, label, label AS root
        FROM (SELECT side, one AS label FROM link UNION SELECT side, other FROM link)
    """)
    while has_rows(database, "FROM link WHERE one != other"):
        database.execute("""
            CREATE OR REPLACE TABLE hook AS
            SELECT side, greatest(one, other) AS label, min(least(one, other)) AS root
            FROM link WHERE one != other GROUP BY ALL
        """)
        while has_rows(database, "FROM hook SEMI JOIN hook up ON " + _ABOVE.format("hook")):
            _follow_hooks(database, "hook")
        _follow_hooks(database, "root")
        database.execute("""
            CREATE OR REPLACE TABLE link AS
            SELECT DISTINCT link.side,
                coalesce(a.root, one) AS one, coalesce(b.root, other) AS other
            FROM link LEFT JOIN hook a ON (a.side, a.label) = (link.side, one)
            LEFT JOIN hook b ON (b.side, b.label) = (link.side, other)
        """)


_ABOVE = "up.side = {0}.side AND up.label = {0}.root"


def _follow_hooks(database: Connection, table: str) -> None:
    database.execute(f"""
        CREATE OR REPLACE TABLE {table} AS
        SELECT own.side, own.label, coalesce(up.root, own.root) AS root
        FROM {table} own LEFT JOIN hook up ON {_ABOVE.format("own")}
    """)
