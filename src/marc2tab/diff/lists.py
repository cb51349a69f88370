"""Lets a report show a changed rdf:List as one value, in place of its rdf:first and rdf:rest."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from marc2tab.diff.changes import has_rows
from marc2tab.graph.terms import RDF_FIRST, RDF_NIL, RDF_REST
from marc2tab.tables.database import Connection

LIST_START = '""( '
"""Starts a list that is folded into one value. No real literal starts like this."""
_TEXT_OR_IRI = re.compile(r'"(?:[^"\\]|\\.)*"|(<[^>]*>)')
# A blank member is shown by its longest text. A list that forks, loops or breaks off is left out.
_CHANGED_LISTS = f"""
    CREATE TABLE list_link AS
    WITH RECURSIVE link AS MATERIALIZED (
        SELECT side, s AS link,
            min(o) FILTER (p = '{RDF_FIRST}') AS member, min(o) FILTER (p = '{RDF_REST}') AS rest
        FROM edge WHERE is_blank(s) AND p IN ('{RDF_FIRST}', '{RDF_REST}')
        GROUP BY ALL HAVING count(DISTINCT p || o) = 2 AND count(DISTINCT p) = 2
    ), only_once AS (
        SELECT side, o AS link FROM edge WHERE is_blank(o) GROUP BY ALL
        HAVING count(DISTINCT s || p) = 1
    ), sound AS MATERIALIZED (
        FROM link SEMI JOIN only_once USING (side, link)
    ), walk AS (
        SELECT edge.side, s, p, o AS head, 1 AS place, link, member, rest
        FROM edge JOIN sound ON sound.side = edge.side AND link = o WHERE p != '{RDF_REST}'
        UNION
        SELECT walk.side, s, p, head, place + 1, sound.link, sound.member, sound.rest
        FROM walk JOIN sound ON sound.side = walk.side AND sound.link = walk.rest
    ), changed AS (
        SELECT side, s AS link, min(origin) AS origin FROM change
        WHERE p IN ('{RDF_FIRST}', '{RDF_REST}') GROUP BY ALL
    ), named AS (
        SELECT side, s AS member, first(o ORDER BY length(o) DESC, o) AS text
        FROM edge WHERE starts_with(o, '"') GROUP BY ALL
    )
    SELECT side, s, p, head, place, link, origin,
        if(is_blank(member), '[' || coalesce(text, '') || ']', member) AS shown
    FROM walk LEFT JOIN changed USING (side, link) LEFT JOIN named USING (side, member)
    QUALIFY count(origin) OVER (PARTITION BY side, head) > 0
        AND bool_or(rest = '{RDF_NIL}') OVER (PARTITION BY side, head)
"""
_FOLDED = f"""
    CREATE TABLE change AS
    FROM (
        FROM unfolded WHERE (side, o) NOT IN (SELECT (side, head) FROM list_link) AND NOT (
            p IN ('{RDF_FIRST}', '{RDF_REST}') AND (side, s) IN (SELECT (side, link) FROM list_link)
        )
        UNION ALL
        SELECT side, s, p, '{LIST_START}' || string_agg(shown, ' ' ORDER BY place) || ' )"',
            min(origin)
        FROM list_link GROUP BY side, s, p, head
    )
"""


@contextmanager
def lists_folded(database: Connection) -> Iterator[None]:
    """Within the block, `change` has one row for each changed list, with its members as text."""
    if not has_rows(database, f"FROM change WHERE p IN ('{RDF_FIRST}', '{RDF_REST}')"):
        yield
        return
    database.execute(f"{_CHANGED_LISTS}; ALTER TABLE change RENAME TO unfolded; {_FOLDED}")
    yield
    database.execute("DROP TABLE change; ALTER TABLE unfolded RENAME TO change")


def display_term(term: str, display: Callable[[str], str]) -> str:
    """A folded list as `( "Tides" ex:Maps )`. Any other term is displayed as usual."""
    if not term.startswith(LIST_START):
        return display(term)
    members = term.removeprefix(LIST_START)[:-1]
    return "( " + _TEXT_OR_IRI.sub(
        lambda found: display(found[1]) if found[1] else found[0], members
    )
