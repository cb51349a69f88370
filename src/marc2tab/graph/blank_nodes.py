"""The triples of blank nodes, kept on disk until the Turtle writer reaches each node."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from marc2tab.errors import OutputError
from marc2tab.graph.terms import (
    LONGEST_PARAGRAPH,
    RDF_FIRST,
    RDF_NIL,
    RDF_REST,
    Paragraph,
    paragraphs,
    split_triple,
)

_SCHEMA = """
    PRAGMA journal_mode = OFF;
    PRAGMA synchronous = OFF;
    PRAGMA cache_size = -65536;
    CREATE TABLE unwritten (label TEXT, triples TEXT);
    CREATE INDEX by_label ON unwritten (label);
    CREATE TABLE mentioned (label TEXT PRIMARY KEY, nestable INTEGER) WITHOUT ROWID;
"""


class BlankNodes:
    """Returns each node's triples once: to nest where it is mentioned, or else at the end."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._has_lists = False
        database.executescript(_SCHEMA)

    def add(self, triples: Iterable[str]) -> None:
        """Take note of sorted triples. Those without a blank node may be left out."""
        for subject, pairs in paragraphs(triples):
            mentions = [(term, True) for _, term in pairs if term.startswith("_")]
            if subject.startswith("_"):
                self._has_lists |= pairs[0][0] == RDF_FIRST
                text = "\n".join(f"{subject} {predicate} {term}" for predicate, term in pairs)
                self._database.execute("INSERT INTO unwritten VALUES (?, ?)", (subject, text))
                # A description that may go on in another paragraph needs its label.
                if len(pairs) == LONGEST_PARAGRAPH:
                    mentions.append((subject, False))
            if mentions:
                self._database.executemany(
                    "INSERT INTO mentioned VALUES (?, ?) "
                    "ON CONFLICT (label) DO UPDATE SET nestable = 0",
                    mentions,
                )

    def take(self, label: str) -> Paragraph | None:
        """The description of a node that is mentioned just once, unless it was given out."""
        row = self._nestable(label)
        return self._give_out(label, *row) if row else None

    def take_list(self, label: str) -> list[tuple[str, str]]:
        """Each node and member of the rdf:List that starts here. Empty if ( ) cannot express it."""
        links = []
        while self._has_lists and label != RDF_NIL:
            row = self._nestable(label)
            pairs = _pairs(row[1]) if row else []
            if [predicate for predicate, _ in pairs] != [RDF_FIRST, RDF_REST]:
                return []
            links.append((label, pairs[0][1]))
            label = pairs[1][1]
        for link, _ in links:
            self.take(link)
        return links

    def leftovers(self) -> Iterator[Paragraph]:
        """Nodes that cannot be nested, then any that were not: those in a cycle, or too deep."""
        for nestable in (False, True):
            position = 0
            while row := self._database.execute(
                "SELECT label, unwritten.rowid, triples "
                "FROM unwritten LEFT JOIN mentioned USING (label) "
                "WHERE unwritten.rowid > ? AND coalesce(nestable, 0) = ? ORDER BY 2 LIMIT 1",
                (position, nestable),
            ).fetchone():
                position = row[1]
                yield self._give_out(*row)

    def _nestable(self, label: str) -> tuple[int, str] | None:
        row: tuple[int, str] | None = self._database.execute(
            "SELECT unwritten.rowid, triples FROM unwritten JOIN mentioned USING (label) "
            "WHERE label = ? AND nestable",
            (label,),
        ).fetchone()
        return row

    def _give_out(self, label: str, position: int, text: str) -> Paragraph:
        self._database.execute("DELETE FROM unwritten WHERE rowid = ?", (position,))
        return Paragraph(label, _pairs(text))


def _pairs(triples: str) -> list[tuple[str, str]]:
    return [split_triple(triple)[1:] for triple in triples.split("\n")]


@contextmanager
def blank_node_store(folder: Path | None) -> Iterator[BlankNodes]:
    """An empty store in a scratch folder, or in memory if there is none."""
    try:
        with closing(sqlite3.connect(folder / "blank-nodes" if folder else ":memory:")) as database:
            yield BlankNodes(database)
    except sqlite3.OperationalError as error:
        full = error.sqlite_errorcode == sqlite3.SQLITE_FULL
        cause = "the disk is full" if full else error
        raise OutputError(f"Cannot write scratch files in {folder}: {cause}.") from error
