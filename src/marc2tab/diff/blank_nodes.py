"""Gives the new side's blank nodes the labels of the old ones that correspond to them.

The triples are then compared as text once more. No two nodes get one label, so a poor choice of
pairs (or two hashes that collide) can make the patch longer, but never wrong.
"""

from collections.abc import Callable, Iterator
from itertools import groupby, islice
from operator import itemgetter
from typing import Any

import pyarrow as pa

from marc2tab.diff.blank_groups import SIDES, collect_groups, find_groups
from marc2tab.diff.changes import BATCH_ROWS, BOTH, NEW, OLD, add_changes, fetched, has_rows
from marc2tab.diff.gather import Gathered
from marc2tab.diff.pairing import Graph, graph_of, isomorphism, likeliest_pairs
from marc2tab.tables.database import Connection

# A label this long is a digest, so two files do not share it by chance, as they may share "b1".
_TELLING_LENGTH = 20
_Rows = list[tuple[Any, ...]]

_BY_SHAPE = "SELECT side, root, shape AS bucket FROM blank_group WHERE nested"
_BY_OWNER = "SELECT side, root, hash(owner) AS bucket FROM unsettled WHERE owner IS NOT NULL"
_BY_CONTENT = """
    SELECT side, root,
        hash(content, row_number() OVER (PARTITION BY side, content ORDER BY owner, root)) AS bucket
    FROM unsettled WHERE content IS NOT NULL
"""
_BY_RAREST_VALUE = f"""
    WITH said AS (
        SELECT side, root, hash(p || o) AS value FROM edge
        SEMI JOIN (FROM unsettled WHERE owner IS NULL) USING (side, root) WHERE NOT is_blank(o)
    ), rarest AS (
        SELECT side, root, arg_min(value, (uses::HUGEINT << 64) + value) AS value
        FROM said JOIN (
            SELECT value, count(*) AS uses FROM said GROUP BY value HAVING bit_or(side) = {BOTH}
        ) USING (value) GROUP BY side, root
    )
    SELECT side, root,
        hash(value, row_number() OVER (PARTITION BY side, value ORDER BY root) // 40) AS bucket
    FROM rarest
"""


def relabel(database: Connection, gathered: Gathered) -> None:
    """Rewrite the table `change` with the new side's blank nodes renamed to match the old.

    Also makes these tables: `labelled`, the changes with blank nodes before renaming; `renaming`
    (side, label, name); and, with the new names, `edge`, the triples of the groups that hold a
    change, and `home` (side, s, owner), the resource that each blank node belongs to.
    """
    database.execute("CREATE TABLE labelled AS FROM change WHERE is_blank(s) OR is_blank(o)")
    if not has_rows(database, "FROM labelled"):
        database.execute("""
            CREATE VIEW edge AS FROM change WHERE false;
            CREATE VIEW home AS SELECT side, s, s AS owner FROM edge
        """)
        return
    _describe_groups(database, gathered)
    _pair_nodes(database)
    # A node without a partner keeps its label, unless an old node has that.
    suffix = "new"
    while has_rows(database, f"FROM node WHERE ends_with(label, '{suffix}')"):
        suffix += "x"
    database.execute(f"""
        CREATE TABLE renaming AS
        SELECT {NEW} AS side, new AS label, old AS name FROM pair WHERE old != new
        UNION ALL SELECT side, label, label || '{suffix}' FROM unpaired
        WHERE side = {NEW} AND label IN (SELECT label FROM node WHERE side = {OLD});

        CREATE VIEW home AS
        SELECT side, coalesce(name, label) AS s, coalesce(owner, top, root) AS owner
        FROM node JOIN blank_group USING (side, root) LEFT JOIN renaming USING (side, label)
        LEFT JOIN (SELECT side, label AS root, name AS top FROM renaming) USING (side, root)
    """)
    if has_rows(database, "FROM renaming"):
        database.execute("""
            CREATE OR REPLACE TABLE edge AS
            SELECT edge.side, coalesce(a.name, s) AS s, p, coalesce(b.name, o) AS o, origin
            FROM edge LEFT JOIN renaming a ON a.side = edge.side AND a.label = s
            LEFT JOIN renaming b ON b.side = edge.side AND b.label = o;

            CREATE OR REPLACE TABLE change AS FROM change WHERE NOT (is_blank(s) OR is_blank(o))
        """)
        [(size,)] = database.execute("SELECT count(*) FROM edge").fetchall()
        rows = "SELECT concat_ws(' ', s, p, o) AS triple, side, origin FROM edge"
        add_changes(database, rows, size, gathered.scratch)


def _describe_groups(database: Connection, gathered: Gathered) -> None:
    """Make `edge`, `node` and `blank_group`, for the groups that hold a change.

    A group's `shape` is a hash of its triples without their labels. Its `content` leaves out the
    triples that point to it, and its `owner` is a subject of those.
    """
    find_groups(database, gathered)
    changed = f"""
        SELECT side, label FROM (
            SELECT s AS label FROM labelled WHERE is_blank(s)
            UNION SELECT o FROM labelled WHERE is_blank(o)
        ) CROSS JOIN {SIDES}
    """
    collect_groups(database, gathered, changed, "edge")
    database.execute("""
        CREATE MACRO masked(term) AS CASE WHEN is_blank(term) THEN '_' ELSE term END;
        CREATE TABLE blank_group AS
        WITH summed AS (
            SELECT side, root, bool_or(is_blank(s) AND is_blank(o)) AS nested,
                sum(hash(masked(s) || p || masked(o))) AS shape,
                sum(hash(p || masked(o))) FILTER (is_blank(s)) AS content,
                min(hash(s)) FILTER (is_iri(s)) AS owner_hash
            FROM edge GROUP BY side, root
        ), owners AS (
            SELECT DISTINCT side, root, hash(s) AS owner_hash, s AS owner FROM edge WHERE is_iri(s)
        )
        SELECT side, root, nested, shape, content, owner
        FROM summed LEFT JOIN owners USING (side, root, owner_hash);

        CREATE TABLE node AS
        SELECT side, root AS label, root FROM blank_group WHERE NOT nested
        UNION ALL FROM linked SEMI JOIN blank_group USING (side, root)
    """)


def _pair_nodes(database: Connection) -> None:
    """Make `pair` (old, new): from equal groups, then equal long labels, then similar nodes."""
    database.execute(f"""
        CREATE TABLE pair AS
        WITH lone AS (
            SELECT side, shape, root,
                row_number() OVER (PARTITION BY side, shape ORDER BY root) AS turn
            FROM blank_group SEMI JOIN (
                SELECT shape FROM blank_group GROUP BY shape HAVING bit_or(side) = {BOTH}
            ) USING (shape) WHERE NOT nested
        )
        SELECT a.root AS old, b.root AS new FROM lone a JOIN lone b USING (shape, turn)
        WHERE a.side = {OLD} AND b.side = {NEW};

        CREATE VIEW paired AS
        SELECT {OLD} AS side, old AS label FROM pair UNION ALL SELECT {NEW}, new FROM pair;
        CREATE VIEW unpaired AS FROM node ANTI JOIN paired USING (side, label);
        CREATE VIEW unsettled AS FROM blank_group SEMI JOIN unpaired USING (side, root)
    """)
    _pair_in_buckets(database, _BY_SHAPE, _equal_pairs)
    database.execute(f"""
        INSERT INTO pair SELECT label, label FROM unpaired
        WHERE length(label) >= {_TELLING_LENGTH} GROUP BY label HAVING count(*) = 2
    """)
    for buckets in (_BY_OWNER, _BY_CONTENT, _BY_RAREST_VALUE):
        if not has_rows(database, f"SELECT 1 FROM unpaired HAVING bit_or(side) = {BOTH}"):
            break
        _pair_in_buckets(database, buckets, _alike_pairs)


def _pair_in_buckets(
    database: Connection, buckets: str, pair: Callable[[_Rows], Iterator[tuple[str, str]]]
) -> None:
    """Call `pair` on one bucket of groups at a time. The query `buckets` assigns them."""
    database.execute(f"""
        CREATE OR REPLACE TABLE bucket AS
        FROM ({buckets}) QUALIFY bit_or(side) OVER (PARTITION BY bucket) = {BOTH}
    """)
    if not has_rows(database, "FROM bucket"):
        return
    query = """
        SELECT bucket, edge.side, root, s, p, o, a.label, b.label
        FROM edge JOIN bucket USING (side, root)
        LEFT JOIN paired a ON a.side = edge.side AND a.label = s
        LEFT JOIN paired b ON b.side = edge.side AND b.label = o
        ORDER BY bucket, edge.side, root
    """
    by_bucket = groupby(fetched(database, query), itemgetter(0))
    pairs = (one for _, rows in by_bucket for one in pair(list(rows)))
    while batch := list(islice(pairs, BATCH_ROWS)):
        old, new = zip(*batch, strict=True)
        database.from_arrow(pa.table({"old": old, "new": new})).insert_into("pair")


def _equal_pairs(rows: _Rows) -> Iterator[tuple[str, str]]:
    graphs: dict[int, list[Graph]] = {OLD: [], NEW: []}
    for (side, _), group in groupby(rows, itemgetter(1, 2)):
        graphs[side].append(graph_of(row[3:6] for row in group))
    for old in graphs[OLD]:
        for index, new in enumerate(graphs[NEW]):
            if pairs := isomorphism(old, new):
                yield from pairs.items()
                del graphs[NEW][index]
                break


def _alike_pairs(rows: _Rows) -> Iterator[tuple[str, str]]:
    sides = [[row for row in rows if row[1] == side] for side in (OLD, NEW)]
    old, new = (graph_of(row[3:6] for row in side) for side in sides)
    old_settled, new_settled = ({label for row in side for label in row[6:]} for side in sides)
    yield from likeliest_pairs(old, new, (old_settled, new_settled)).items()
