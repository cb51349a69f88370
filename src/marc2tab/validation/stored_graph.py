"""A graph in SQLite behind rdflib's interface, so that pySHACL can check one of any size."""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rdflib import RDFS, BNode, Graph, Literal, URIRef
from rdflib.store import Store
from rdflib.term import Node

from marc2tab.graph.rdflib_graphs import rdflib_term
from marc2tab.graph.terms import RDF_TYPE, spell_literal, split_triple

_SCHEMA = """
    PRAGMA journal_mode = OFF;
    PRAGMA synchronous = OFF;
    PRAGMA cache_size = -32768;
    CREATE TABLE triple (s TEXT, p TEXT, o TEXT, PRIMARY KEY (s, p, o)) WITHOUT ROWID;
"""
_TARGETS = {
    "node": "SELECT ?",
    "subjects of": "SELECT s FROM triple WHERE p = ?",
    "objects of": "SELECT o FROM triple WHERE p = ?",
    "class": f"""
        SELECT s FROM triple WHERE p = '{RDF_TYPE}' AND o IN (
            WITH RECURSIVE class (name) AS (
                SELECT ? UNION
                SELECT s FROM triple, class WHERE o = name AND p = '<{RDFS.subClassOf}>'
            ) SELECT name FROM class
        )""",
}
_MOST_SUBJECTS_HELD = 20_000


class Target(NamedTuple):
    kind: str
    term: str


def spelled(term: Node) -> str:
    if isinstance(term, Literal):
        return spell_literal(str(term), term.language or "", str(term.datatype or ""))
    return f"_:{term}" if isinstance(term, BNode) else f"<{term}>"


class StoredGraph:
    """Terms are spelled as in N-Triples."""

    def __init__(self, path: Path) -> None:
        self._database = sqlite3.connect(path)

    def close(self) -> None:
        self._database.close()

    def load(self, batches: Iterable[list[str]]) -> int:
        """Returns the number of distinct triples."""
        self._database.executescript(_SCHEMA)
        with self._database:
            count = sum(
                self._database.executemany(
                    "INSERT OR IGNORE INTO triple VALUES (?, ?, ?)", map(split_triple, batch)
                ).rowcount
                for batch in batches
            )
            self._database.execute("CREATE INDEX by_object ON triple (o, p)")
        return count

    def focus_nodes(self, targets: Sequence[Target], size: int) -> Iterator[list[str]]:
        """What the targets select, each node once, in batches."""
        union = " UNION ".join(_TARGETS[target.kind] for target in targets)
        rows = self._database.execute(
            f"SELECT DISTINCT * FROM ({union}) ORDER BY 1", [target.term for target in targets]
        )
        while batch := rows.fetchmany(size):
            yield [node for (node,) in batch]

    def matching(self, *pattern: str | None) -> Iterator[tuple[str, str, str]]:
        """The triples with a subject, predicate and object. None stands for any."""
        given = {name: term for name, term in zip("spo", pattern, strict=True) if term}
        condition = " AND ".join(f"{name} = :{name}" for name in given) or "1"
        return self._database.execute(f"SELECT s, p, o FROM triple WHERE {condition}", given)

    def owner(self, node: str) -> str:
        """For a blank node, an IRI that leads to it, if there is one."""
        seen, current = set(), node
        while current.startswith("_:") and current not in seen:
            seen.add(current)
            query = "SELECT min(s) FROM triple WHERE o = ?"
            current = self._database.execute(query, [current]).fetchone()[0] or node
        return node if current.startswith("_:") else current

    def as_rdflib(self) -> Graph:
        return Graph(_View(self), bind_namespaces="none")


class _View(Store):
    """An rdflib store that caches each subject's triples, as shapes ask for many of them."""

    def __init__(self, graph: StoredGraph) -> None:
        super().__init__()
        self._graph = graph
        self._said: dict[Node, dict[Node, list[Node]]] = {}
        self._predicate = cache(rdflib_term)

    def triples(self, triple_pattern: Any, context: Any = None) -> Iterator[Any]:
        subject, predicate, object_ = triple_pattern
        if subject is None:
            pattern = (None if term is None else spelled(term) for term in triple_pattern)
            for triple in self._graph.matching(*pattern):
                yield tuple(map(rdflib_term, triple)), ()
            return
        said = self._said_of(subject)
        for one in said if predicate is None else [predicate]:
            for value in said.get(one, ()):
                if object_ is None or value == object_:
                    yield (subject, one, value), ()

    def _said_of(self, subject: Node) -> dict[Node, list[Node]]:
        if (said := self._said.get(subject)) is None:
            if len(self._said) >= _MOST_SUBJECTS_HELD:
                self._said.clear()
            said = self._said[subject] = {}
            for _, predicate, value in self._graph.matching(spelled(subject), None, None):
                said.setdefault(self._predicate(predicate), []).append(rdflib_term(value))
        return said

    def __len__(self, context: Any = None) -> int:
        return sum(1 for _ in self._graph.matching(None, None, None))

    def namespaces(self) -> Iterator[tuple[str, URIRef]]:
        return iter(())
