"""Gives the new side's blank nodes the labels of the old ones that they answer to.

The triples are then compared as text once more. No two nodes get one label, so a poor choice of
pairs (or two hashes that collide) can make the patch longer, but never wrong.
"""

from collections.abc import Callable, Iterator
from itertools import groupby, islice
from operator import itemgetter
from typing import Any

import pyarrow as pa

from marc2tab.diff.changes import BOTH, NEW, OLD, add_changes, has_rows
from marc2tab.diff.clusters import find_clusters
from marc2tab.diff.gather import Gathered
from marc2tab.diff.pairing import Graph, graph_of, isomorphism, likeliest_pairs
from marc2tab.tables.database import Connection

# A label this long is a digest, like ours. Two files do not share one by chance, as they do "b1".
_TELLING_LENGTH = 20
_BATCH = 20_000
_Rows = list[tuple[Any, ...]]

_BY_SHAPE = "SELECT side, cluster, shape AS lot FROM cluster WHERE nested"
_BY_OWNER = "SELECT side, cluster, hash(owner) AS lot FROM unsettled WHERE owner IS NOT NULL"
_BY_CONTENT = """
    SELECT side, cluster,
        hash(content, row_number() OVER (PARTITION BY side, content ORDER BY owner, cluster)) AS lot
    FROM unsettled WHERE content IS NOT NULL
"""
_BY_RAREST_VALUE = f"""
    WITH said AS (
        SELECT side, cluster, hash(p || o) AS value FROM edge
        SEMI JOIN (FROM unsettled WHERE owner IS NULL) USING (side, cluster) WHERE NOT is_blank(o)
    ), rarest AS (
        SELECT side, cluster, arg_min(value, (uses::HUGEINT << 64) + value) AS value
        FROM said JOIN (
            SELECT value, count(*) AS uses FROM said GROUP BY value HAVING bit_or(side) = {BOTH}
        ) USING (value) GROUP BY side, cluster
    )
    SELECT side, cluster,
        hash(value, row_number() OVER (PARTITION BY side, value ORDER BY cluster) // 40) AS lot
    FROM rarest
"""


def relabel(database: Connection, gathered: Gathered) -> None:
    """Rewrite `change`. Leaves `edge` and `home` (side, s, owner) with the labels used there."""
    if not has_rows(database, "FROM change WHERE is_blank(s) OR is_blank(o)"):
        database.execute("""
            CREATE VIEW edge AS FROM change WHERE false;
            CREATE VIEW home AS SELECT side, s, s AS owner FROM edge
        """)
        return
    find_clusters(database, gathered)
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
        SELECT side, coalesce(name, label) AS s, coalesce(owner, top, cluster) AS owner
        FROM node JOIN cluster USING (side, cluster) LEFT JOIN renaming USING (side, label)
        LEFT JOIN (SELECT side, label AS cluster, name AS top FROM renaming) USING (side, cluster)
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


def _pair_nodes(database: Connection) -> None:
    """Equal clusters first, then nodes that kept a telling label, then those that are alike."""
    database.execute(f"""
        CREATE TABLE pair AS
        WITH lone AS (
            SELECT side, shape, cluster,
                row_number() OVER (PARTITION BY side, shape ORDER BY cluster) AS turn
            FROM cluster SEMI JOIN (
                SELECT shape FROM cluster GROUP BY shape HAVING bit_or(side) = {BOTH}
            ) USING (shape) WHERE NOT nested
        )
        SELECT a.cluster AS old, b.cluster AS new FROM lone a JOIN lone b USING (shape, turn)
        WHERE a.side = {OLD} AND b.side = {NEW};

        CREATE VIEW paired AS
        SELECT {OLD} AS side, old AS label FROM pair UNION ALL SELECT {NEW}, new FROM pair;
        CREATE VIEW unpaired AS FROM node ANTI JOIN paired USING (side, label);
        CREATE VIEW unsettled AS FROM cluster SEMI JOIN unpaired USING (side, cluster)
    """)
    _pair_in_lots(database, _BY_SHAPE, _equal_pairs)
    database.execute(f"""
        INSERT INTO pair SELECT label, label FROM unpaired
        WHERE length(label) >= {_TELLING_LENGTH} GROUP BY label HAVING count(*) = 2
    """)
    for lots in (_BY_OWNER, _BY_CONTENT, _BY_RAREST_VALUE):
        if not has_rows(database, f"SELECT 1 FROM unpaired HAVING bit_or(side) = {BOTH}"):
            break
        _pair_in_lots(database, lots, _alike_pairs)


def _pair_in_lots(
    database: Connection, lots: str, pair: Callable[[_Rows], Iterator[tuple[str, str]]]
) -> None:
    """`lots` deals out the clusters. Only one lot at a time is in memory."""
    database.execute(f"""
        CREATE OR REPLACE TABLE lot AS
        FROM ({lots}) QUALIFY bit_or(side) OVER (PARTITION BY lot) = {BOTH}
    """)
    if not has_rows(database, "FROM lot"):
        return
    with database.cursor() as reader:
        reader.execute("""
            SELECT lot, edge.side, cluster, s, p, o, a.label, b.label
            FROM edge JOIN lot USING (side, cluster)
            LEFT JOIN paired a ON a.side = edge.side AND a.label = s
            LEFT JOIN paired b ON b.side = edge.side AND b.label = o
            ORDER BY lot, edge.side, cluster
        """)
        rows = (row for batch in iter(lambda: reader.fetchmany(_BATCH), []) for row in batch)
        pairs = (one for _, lot in groupby(rows, itemgetter(0)) for one in pair(list(lot)))
        while batch := list(islice(pairs, _BATCH)):
            old, new = zip(*batch, strict=True)
            database.from_arrow(pa.table({"old": old, "new": new})).insert_into("pair")


def _equal_pairs(rows: _Rows) -> Iterator[tuple[str, str]]:
    graphs: dict[int, list[Graph]] = {OLD: [], NEW: []}
    for (side, _), cluster in groupby(rows, itemgetter(1, 2)):
        graphs[side].append(graph_of(row[3:6] for row in cluster))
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
