"""Groups: the blank nodes of one side that are linked to each other, with all their triples.

`find_groups` makes these, from which `collect_groups` takes the groups that a caller needs:

    blank_triple  held_by (OLD, NEW or BOTH), triple, origin, label (of its first blank node)
    linked        side, label, root (the lowest label in the group; lone nodes have no row)
"""

from marc2tab.diff.changes import BOTH, NEW, OLD, TERMS, distinct_triples, scan
from marc2tab.diff.gather import Gathered, size_of
from marc2tab.tables.components import connected_components
from marc2tab.tables.database import Connection

SIDES = f"(VALUES ({OLD}), ({NEW})) AS sides (side)"


def find_groups(database: Connection, gathered: Gathered) -> None:
    sources = (scan(gathered.old, OLD), scan(gathered.new, NEW), scan(gathered.blank, BOTH))
    database.execute(f"""
        CREATE VIEW blank_triple AS
        SELECT side AS held_by, triple, origin, CASE
            WHEN is_blank(triple) THEN subject_of(triple) ELSE split_part(triple, ' ', 3)
        END AS label
        FROM ({" UNION ALL ".join(sources)}) WHERE contains(triple, '_:')
    """)
    links = f"""
        SELECT side || label AS a, side || object_of(triple) AS b
        FROM blank_triple JOIN {SIDES} ON held_by & side > 0
        WHERE is_blank(triple) AND contains(triple, '> _:') AND is_blank(object_of(triple))
    """
    database.execute(f"""
        CREATE TABLE linked AS
        SELECT node[1]::INTEGER AS side, node[2:] AS label, lowest[2:] AS root
        FROM ({connected_components(database, links)})
    """)


def collect_groups(database: Connection, gathered: Gathered, nodes: str, table: str) -> None:
    """Make a table of the triples in the groups of some nodes: side, s, p, o, origin, root.

    `nodes` is a query for side and label.
    """
    database.execute(f"""
        CREATE TABLE member AS
        WITH given AS ({nodes})
        SELECT DISTINCT side, label, label AS root FROM given ANTI JOIN linked USING (side, label)
        UNION ALL
        FROM linked SEMI JOIN (FROM linked SEMI JOIN given USING (side, label)) USING (side, root);
        CREATE OR REPLACE TABLE {table} AS SELECT *, s AS root FROM change WHERE false
    """)
    rows = "SELECT *, held_by AS side FROM blank_triple SEMI JOIN member USING (label)"
    size = size_of(gathered.old, gathered.new, gathered.blank)
    for triples in distinct_triples(database, rows, size, gathered.scratch):
        database.execute(f"""
            INSERT INTO {table} SELECT side, s, p, o, origin, root FROM (
                SELECT side AS held_by, {TERMS}, origin, if(is_blank(s), s, o) AS label
                FROM ({triples})
            ) JOIN member USING (label) WHERE held_by & side > 0
        """)
    database.execute("DROP TABLE member")
