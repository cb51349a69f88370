"""The connected components of a graph, found in DuckDB.

It works by contraction. In each round every node moves to whichever of its neighbours, or itself,
has the lowest hash. A fresh hash each round removes a steady share of the nodes that still have a
link, whatever the shape, so the rounds grow with the logarithm of the largest component, and no
table ever has more rows than there are links or nodes.
"""

import duckdb

_START = """
    CREATE OR REPLACE TABLE _link AS SELECT DISTINCT a, b FROM ({links});
    CREATE OR REPLACE TABLE _place AS
    SELECT node, node AS place FROM (SELECT a AS node FROM _link UNION SELECT b FROM _link)
"""
_ROUND = """
    CREATE OR REPLACE TABLE _move AS
    SELECT a AS place, arg_min(b, hash(hash(b) // 2 + {round})) AS target FROM (
        SELECT unnest([a, a, b, b]) AS a, unnest([a, b, a, b]) AS b FROM _link
    ) GROUP BY a;

    CREATE OR REPLACE TABLE _place AS
    SELECT node, coalesce(target, place) AS place FROM _place LEFT JOIN _move USING (place);

    CREATE OR REPLACE TABLE _link AS
    SELECT DISTINCT least(one.target, other.target) AS a, greatest(one.target, other.target) AS b
    FROM _link JOIN _move AS one ON one.place = _link.a JOIN _move AS other ON other.place = _link.b
    WHERE one.target <> other.target
"""
_RESULT = """
    SELECT node, lowest, size FROM _place JOIN (
        SELECT place, min(node) AS lowest, count(*) AS size FROM _place GROUP BY place
    ) USING (place)
"""


def connected_components(connection: duckdb.DuckDBPyConnection, links: str) -> str:
    """Given a query for links (a, b), return one for (node, lowest, size).

    The links 1-2 and 2-5 give the nodes 1, 2 and 5, each with the lowest node 1 and the size 3.
    The returned query holds until the next call.
    """
    connection.execute(_START.format(links=links))
    rounds = 0
    while connection.execute("FROM _link LIMIT 1").fetchall():
        rounds += 1
        connection.execute(_ROUND.format(round=rounds))
    return _RESULT
