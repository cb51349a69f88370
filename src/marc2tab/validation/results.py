"""The results of a validation, in a file that every process adds to."""

import sqlite3
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from marc2tab.validation.engine import Result

_SCHEMA = """
    PRAGMA journal_mode = MEMORY;
    PRAGMA synchronous = OFF;
    CREATE TABLE IF NOT EXISTS checked (profile TEXT, nodes INTEGER);
    CREATE TABLE IF NOT EXISTS result (
        profile TEXT, shape TEXT, query TEXT, component TEXT, path TEXT, focus TEXT, value TEXT,
        PRIMARY KEY (profile, shape, query, component, path, focus, value)
    ) WITHOUT ROWID;
"""
_RULE = "profile, shape, query, component, path"
_PATIENCE_SECONDS = 3600


class Constraint(NamedTuple):
    """One constraint of a shape. A closed shape has one for each property that it forbids."""

    profile: str
    shape: str
    query: str
    component: str
    path: str


class Results:
    """A result counts once, however many links led to its node."""

    def __init__(self, path: Path) -> None:
        self._database = sqlite3.connect(
            path, timeout=_PATIENCE_SECONDS, isolation_level="IMMEDIATE"
        )
        self._database.executescript(_SCHEMA)

    def close(self) -> None:
        self._database.close()

    def add(self, profile: str, nodes: int, results: Iterable[Result]) -> None:
        with self._database:
            self._database.execute("INSERT INTO checked VALUES (?, ?)", (profile, nodes))
            self._database.executemany(
                "INSERT OR IGNORE INTO result VALUES (?, ?, ?, ?, ?, ?, ?)",
                ((profile, *result) for result in results),
            )

    def applies(self, profile: str) -> bool:
        """Whether any of its shapes found a node to check."""
        query = "SELECT max(nodes) FROM checked WHERE profile = ?"
        return bool(self._database.execute(query, [profile]).fetchone()[0])

    def counts(self) -> dict[Constraint, int]:
        rows = self._database.execute(f"SELECT {_RULE}, count(*) FROM result GROUP BY {_RULE}")
        return {Constraint(*rule): count for *rule, count in rows}

    def of(self, rule: Constraint) -> Iterator[tuple[str, str]]:
        """The focus node and the value of each result."""
        query = f"SELECT focus, value FROM result WHERE ({_RULE}) = (?, ?, ?, ?, ?) ORDER BY 1, 2"
        return self._database.execute(query, rule)
