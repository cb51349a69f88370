"""Finds clusters in DuckDB: the connected components of the graph of members that share a key."""

import duckdb

from marc2tab.tables.components import connected_components
from marc2tab.tables.model import ClusterTable

# Every name in these queries has been checked against model.NAME.
_ROWS = """
    CREATE OR REPLACE TEMP VIEW _keyed AS
    SELECT *, "{member}" AS _member, CASE WHEN {apart} THEN NULL ELSE "{key}" END AS _key
    FROM "{source}" AS own WHERE "{member}" IS NOT NULL;

    CREATE OR REPLACE TABLE _shared AS
    SELECT _key, count(*) AS members
    FROM (SELECT DISTINCT _key, _member FROM _keyed WHERE _key IS NOT NULL)
    GROUP BY _key HAVING members > 1;

    CREATE OR REPLACE TABLE _number AS
    SELECT _member, min(place) AS number FROM (
        SELECT _member, row_number() OVER (ORDER BY {order}) AS place FROM _keyed
        WHERE _member IN (SELECT _member FROM _keyed SEMI JOIN _shared USING (_key))
    ) GROUP BY _member
"""
_LINKS = """
    WITH numbered AS (
        SELECT _key, number FROM _keyed SEMI JOIN _shared USING (_key) JOIN _number USING (_member)
    )
    SELECT number AS a, hub AS b
    FROM numbered JOIN (SELECT _key, min(number) AS hub FROM numbered GROUP BY _key) USING (_key)
    WHERE a <> b
"""
_RESULT = """
    SELECT {columns} FROM (
        SELECT _keyed.*, coalesce(found.name, _member) AS cluster,
            coalesce(found.size, 1)::TEXT AS cluster_size,
            CASE WHEN _key IS NOT NULL THEN coalesce(_shared.members, 1)::TEXT END AS shared_by
        FROM _keyed LEFT JOIN _shared USING (_key) LEFT JOIN (
            SELECT own._member, head._member AS name, size
            FROM _number AS own JOIN ({components}) ON node = own.number
            JOIN _number AS head ON head.number = lowest
        ) AS found USING (_member)
    )
"""


def clustered(connection: duckdb.DuckDBPyConnection, table: ClusterTable) -> str:
    """Finds the clusters. Returns the query for the table, which holds until the next call."""
    order = ", ".join(f'"{name}" NULLS LAST' for name in (*table.order, table.member))
    names = {"source": table.source.name, "member": table.member, "key": table.shared}
    connection.execute(_ROWS.format(**names, order=order, apart=_is_kept_apart(table)))
    columns = ", ".join(f'"{name}"' for name in table.column_names)
    return _RESULT.format(columns=columns, components=connected_components(connection, _LINKS))


def _is_kept_apart(table: ClusterTable) -> str:
    """A test for each set of filled columns, as one with OR could not be a hash join."""
    tests = []
    for codes in table.code_lists:
        for filled in table.apart:
            cells = [f'lower(listed."{name}") = lower(own."{name}")' for name in filled] + [
                f'listed."{name}" IS NULL'
                for name in codes.columns
                if name not in filled and name in table.source.column_names
            ]
            rows = f'codes."{codes.name}" AS listed WHERE {" AND ".join(cells)}'
            tests.append(f"EXISTS (FROM {rows})")
    return " OR ".join(tests) or "false"
