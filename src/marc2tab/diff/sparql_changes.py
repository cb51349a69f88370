"""Selects what a SPARQL Update must delete and insert.

A store forgets the labels of blank nodes, so a changed group of them cannot be named. It is found
by a *handle*, a triple pattern that one of its nodes fits, such as `<serial> bf:note ?n`. The
update deletes every group that has the handle, and inserts every group of the new graph that has
it. That needs no pattern that tells twins apart, or that is as long as a list.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from operator import itemgetter

from marc2tab.diff.blank_groups import SIDES, collect_groups
from marc2tab.diff.changes import NEW, OLD, TERMS, fetched, has_rows, scan
from marc2tab.diff.gather import Gathered
from marc2tab.diff.pairing import graph_of
from marc2tab.tables.components import connected_components
from marc2tab.tables.database import Connection

Triple = tuple[str, str, str]
ANY = "UNDEF"

# A handle is "<s> <p>" for the objects of that, or "_ <p> o" for its subjects. It holds no typed
# literal, as a store may take "01" and "1" for the same.
_MACROS = f"""
CREATE MACRO is_typed(term) AS starts_with(term, '"') AND ends_with(term, '>');
CREATE MACRO handles_of(s, p, o) AS CASE
    WHEN NOT is_blank(s) THEN [s || ' ' || p]
    WHEN is_blank(o) OR is_typed(o) THEN ['_ ' || p || ' {ANY}']
    ELSE ['_ ' || p || ' {ANY}', '_ ' || p || ' ' || o] END
"""


@dataclass
class GroupReplacement:
    """Groups that share handles, and so are deleted and inserted together."""

    handles: set[str] = field(default_factory=set)
    reach: int = 0
    """The most links between a node that fits a handle and another of its group."""
    triples: list[Triple] = field(default_factory=list)
    """The triples of the new groups."""


def plain_changes(database: Connection, gathered: Gathered) -> str:
    """A query for the changes without blank nodes, as "s p side o": deletions sort first.

    Deleting "1.50" also deletes "1.5" from a store that keeps values, so the typed literals that
    remain beside a deleted one are inserted again.
    """
    database.execute(_MACROS)
    query = "SELECT s, p, side, o FROM change WHERE NOT (is_blank(s) OR is_blank(o))"
    typed = f"FROM ({query}) WHERE side = {OLD} AND is_typed(o)"
    if has_rows(database, typed):
        query += f"""
            UNION ALL SELECT s, p, side, o FROM (
                SELECT {TERMS}, side FROM ({scan([*gathered.new, *gathered.overlapping], NEW)})
                WHERE contains(triple, '"^^<')
            ) SEMI JOIN ({typed}) USING (s, p) WHERE is_typed(o)
        """
    return f"SELECT concat_ws(' ', s, p, side, o) FROM ({query})"


def replacements(database: Connection, gathered: Gathered) -> Iterator[GroupReplacement]:
    """The groups of blank nodes to delete and insert. Call `plain_changes` first."""
    if not has_rows(database, "FROM change WHERE is_blank(s) OR is_blank(o)"):
        return
    _choose_handles(database, gathered)
    collect_groups(database, gathered, "SELECT side, label FROM holder", "replaced")
    units = connected_components(database, "SELECT handle AS a, side || root AS b FROM holder")
    rows = f"""
        SELECT lowest, side, s, p, o FROM (
            SELECT side, root, s, p, o FROM replaced
            UNION ALL SELECT side, root, label, NULL, handle FROM holder
        ) JOIN ({units}) ON node = side || root ORDER BY ALL
    """
    for _, unit in groupby(fetched(database, rows), itemgetter(0)):
        replacement = GroupReplacement()
        for side, group in groupby(unit, itemgetter(1)):
            own = [row[2:] for row in group]
            triples = [(s, p, o) for s, p, o in own if p]
            holders = [(label, handle) for label, p, handle in own if not p]
            replacement.handles.update(handle for _, handle in holders)
            reach = _reach(triples, {label for label, _ in holders})
            replacement.reach = max(replacement.reach, reach)
            replacement.triples = triples if side == NEW else []
        yield replacement


def _choose_handles(database: Connection, gathered: Gathered) -> None:
    """Make `holder` (handle, side, label, root), with a handle for each changed group.

    New groups get one too, which makes it harmless to send an update twice.
    """
    changed = f"""
        SELECT side, coalesce(renaming.label, name) AS label FROM (
            SELECT s AS name FROM change WHERE is_blank(s)
            UNION SELECT o FROM change WHERE is_blank(o)
        ) CROSS JOIN {SIDES} LEFT JOIN renaming USING (side, name)
        WHERE renaming.label NOTNULL OR (side, name) NOT IN (SELECT (side, label) FROM renaming)
    """
    collect_groups(database, gathered, changed, "replaced")
    database.execute(f"""
        CREATE TABLE candidate AS
        SELECT side, root, unnest(handles_of(s, p, o)) AS handle FROM (
            FROM replaced WHERE NOT is_blank(s)
            UNION ALL FROM replaced
            ANTI JOIN (FROM replaced WHERE NOT is_blank(s)) USING (side, root)
        );

        CREATE TABLE holder AS
        SELECT DISTINCT handle, side, label, coalesce(root, label) AS root FROM (
            SELECT held_by, label, unnest(handles_of(s, p, o)) AS handle FROM (
                SELECT held_by, label, {TERMS} FROM (
                    SELECT held_by, label, with_usual_tag(triple) AS triple FROM blank_triple
                ) WHERE is_blank(label)
            )
        ) SEMI JOIN candidate USING (handle)
        JOIN {SIDES} ON held_by & side > 0 LEFT JOIN linked USING (side, label);

        DELETE FROM holder WHERE handle NOT IN (
            SELECT handle FROM candidate
            JOIN (SELECT handle, count(*) AS holders FROM holder GROUP BY handle) USING (handle)
            QUALIFY row_number() OVER (PARTITION BY side, root ORDER BY holders, handle) = 1
        )
    """)


def _reach(triples: list[Triple], starts: set[str]) -> int:
    graph, seen, frontier, steps = graph_of(triples), set(starts), starts, 0
    while frontier := {
        arc.other for node in frontier for arc in graph[node] if arc.other in graph
    }.difference(seen):
        seen |= frontier
        steps += 1
    return steps
