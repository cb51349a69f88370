"""The triples that pages and Triple Pattern Fragments are made from, in SQLite.

Oxigraph is used only for SPARQL, because it respells numbers, dates and language tags, renames
blank nodes, and cannot find the fragments of an IRI.
"""

import sqlite3
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import cached_property
from pathlib import Path
from typing import Any

from marc2tab.graph.terms import RDF_TYPE

ALL = -1
_SCHEMA = """
    CREATE TABLE subjects (id INTEGER PRIMARY KEY, term TEXT);
    CREATE TABLE predicates (id INTEGER PRIMARY KEY, term TEXT UNIQUE, uses INTEGER);
    CREATE TABLE triples (s INTEGER, p INTEGER, o TEXT, PRIMARY KEY (s, p, o)) WITHOUT ROWID;
"""
_INDEXES = f"""
    CREATE UNIQUE INDEX by_term ON subjects (term);
    CREATE INDEX by_object ON triples (o, p);
    CREATE TABLE subjects_by_predicate (p INTEGER, s INTEGER, PRIMARY KEY (p, s)) WITHOUT ROWID;
    INSERT INTO subjects_by_predicate SELECT p, s FROM triples GROUP BY s, p;
    CREATE TABLE size AS SELECT total(uses) AS triples FROM predicates;
    CREATE TABLE classes AS SELECT o AS term, count(*) AS members FROM triples
        WHERE p = (SELECT id FROM predicates WHERE term = '{RDF_TYPE}') AND o LIKE '<%' GROUP BY o;
"""
SUBJECT_ID = "(SELECT id FROM subjects WHERE term = ?)"
PREDICATE_ID = "(SELECT id FROM predicates WHERE term = ?)"


def new_database(path: Path) -> sqlite3.Connection:
    """A new SQLite file without a journal, as an unfinished one is thrown away."""
    database = sqlite3.connect(path)
    database.executescript("PRAGMA journal_mode = OFF; PRAGMA cache_size = -65536;")
    return database


def read_database(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro&immutable=1", uri=True)


def write_triples(path: Path, batches: Iterable[list[str]]) -> None:
    """The triples must be sorted and distinct."""
    predicates: dict[str, int] = {}
    uses: Counter[int] = Counter()
    last, number = "", 0
    with closing(new_database(path)) as database:
        database.executescript(_SCHEMA)
        for batch in batches:
            subjects, rows = [], []
            for triple in batch:
                subject, predicate, object_ = triple.split(" ", 2)
                if subject != last:
                    last, number = subject, number + 1
                    subjects.append((number, subject))
                rows.append((number, predicates.setdefault(predicate, len(predicates)), object_))
            database.executemany("INSERT INTO subjects VALUES (?, ?)", subjects)
            database.executemany("INSERT INTO triples VALUES (?, ?, ?)", rows)
            uses.update(row[1] for row in rows)
        counted = ((id_, term, uses[id_]) for term, id_ in predicates.items())
        database.executemany("INSERT INTO predicates VALUES (?, ?, ?)", counted)
        database.executescript(_INDEXES)


def document_of(node: str) -> str:
    """An IRI without its fragment. A blank node stays as it is."""
    return node.partition("#")[0] + ">" if "#" in node and node[0] == "<" else node


class TripleDatabase:
    """A connection for one thread. Every look-up goes by an index."""

    def __init__(self, path: Path) -> None:
        self._database = read_database(path)

    def close(self) -> None:
        self._database.close()

    def rows(self, sql: str, *values: object) -> list[Any]:
        return self._database.execute(sql, values).fetchall()

    def _column(self, sql: str, *values: object) -> list[str]:
        return [row[0] for row in self.rows(sql, *values)]

    def size(self) -> int:
        return int(self._column("SELECT triples FROM size")[0])

    @cached_property
    def classes(self) -> dict[str, int]:
        return dict(self._database.execute("SELECT term, members FROM classes"))

    @cached_property
    def predicates(self) -> list[str]:
        return self._column("SELECT term FROM predicates ORDER BY id")

    @cached_property
    def _predicate_ids(self) -> dict[str, int]:
        return {term: id_ for id_, term in enumerate(self.predicates)}

    def named_subjects(self) -> Iterator[str]:
        rows = self._database.execute("SELECT term FROM subjects WHERE term < '_' ORDER BY term")
        return (term for (term,) in rows)

    def is_subject(self, node: str) -> bool:
        return bool(self._column("SELECT term FROM subjects WHERE term = ?", node))

    def mentions(self, term: str) -> bool:
        return term in self.predicates or self.is_subject(term) or any(self.predicates_to(term))

    def objects(self, subject: str, predicate: str, limit: int) -> list[str]:
        sql = f"SELECT o FROM triples WHERE s = {SUBJECT_ID} AND p = ? LIMIT ?"
        return self._along(sql, subject, predicate, limit)

    def subjects(self, predicate: str, object_: str, limit: int) -> list[str]:
        sql = "SELECT term FROM triples CROSS JOIN subjects ON id = s WHERE o = ? AND p = ? LIMIT ?"
        return self._along(sql, object_, predicate, limit)

    def _along(self, sql: str, node: str, predicate: str, limit: int) -> list[str]:
        # The pages of all profiles ask for many predicates that a graph does not have.
        id_ = self._predicate_ids.get(predicate)
        return [] if id_ is None else self._column(sql, node, id_, limit)

    def predicates_from(self, subject: str) -> Iterator[str]:
        return self._predicates(f"s = {SUBJECT_ID}", subject)

    def predicates_to(self, object_: str) -> Iterator[str]:
        return self._predicates("o = ?", object_)

    def _predicates(self, condition: str, node: str) -> Iterator[str]:
        """The distinct predicates, by one index seek each. DISTINCT would read every triple."""
        sql = f"SELECT p FROM triples WHERE {condition} AND p > ? ORDER BY p LIMIT 1"
        row = (-1,)
        while row := self._database.execute(sql, (node, *row)).fetchone():
            yield self.predicates[row[0]]

    def fragments(self, iri: str, limit: int = ALL) -> list[str]:
        sql = "SELECT term FROM subjects WHERE term >= ? AND term < ? LIMIT ?"
        return self._column(sql, f"{iri[:-1]}#", f"{iri[:-1]}$", limit)

    def describes(self, iri: str) -> bool:
        return self.is_subject(iri) or bool(self.fragments(iri, 1))

    def description(self, iri: str) -> list[str]:
        """The triples of a resource, of its fragments, and of the blank nodes that these reach."""
        sql = f"SELECT p, o FROM triples WHERE s = {SUBJECT_ID}"
        waiting, triples = [iri, *self.fragments(iri)], []
        seen: set[str] = set()
        while waiting:
            subject = waiting.pop()
            for predicate, object_ in self._database.execute(sql, (subject,)):
                triples.append(f"{subject} {self.predicates[predicate]} {object_}")
                if object_.startswith("_") and object_ not in seen:
                    seen.add(object_)
                    waiting.append(object_)
        return sorted(triples)
