"""What a table is, once its file has been read and checked."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from marc2tab.mistakes import Location
from marc2tab.tables.codes import CodeList
from marc2tab.tables.selectors import Selector
from marc2tab.tables.steps import Step

PROVENANCE = {
    "record": "The record's number in the run, counting through all input files.",
    "field": "The tag of the field that made the row.",
    "position": "That field's place in the record, from 1.",
    "subfield_position": "The subfield's place in the field, where a subfield made the row.",
    "node": "A name for the row that depends only on the record's id and the field's content.",
}
NUMBER_COLUMNS = ("record", "position", "subfield_position")
PROBLEM_COLUMNS = ("record", "field", "value", "kind", "message")
NAME = re.compile(r"[a-z][a-z0-9_]*")


@dataclass(frozen=True)
class Test:
    selector: Selector
    values: tuple[str, ...]


@dataclass(frozen=True)
class Match:
    """Tests that must all hold."""

    tests: tuple[Test, ...]
    occurrence: Literal["", "first", "last"] = ""


@dataclass(frozen=True)
class Filter:
    """Passes if one of the matches holds; for "unless", if none does."""

    matches: tuple[Match, ...]
    negated: bool


@dataclass(frozen=True)
class Choice:
    """One way to fill a cell."""

    selectors: tuple[Selector, ...]
    text: str
    take: str
    join: str
    filters: tuple[Filter, ...]
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class Column:
    name: str
    about: str
    location: Location
    choices: tuple[Choice, ...] = ()
    steps: tuple[Step, ...] = ()


@dataclass(frozen=True)
class RowSource:
    selector: Selector
    filters: tuple[Filter, ...]

    @property
    def per_subfield(self) -> bool:
        return "$" in self.selector.text


@dataclass(frozen=True, kw_only=True, eq=False)
class Table:
    name: str
    about: str
    location: Location
    own_columns: tuple[Column, ...]
    provenance: tuple[str, ...]
    fingerprint: str
    """Changes whenever the same records could give other rows."""
    reads: tuple["Table", ...] = ()
    code_lists: tuple[CodeList, ...] = ()

    @property
    def columns(self) -> tuple[Column, ...]:
        return self.own_columns

    @property
    def column_names(self) -> tuple[str, ...]:
        return (*self.provenance, *(column.name for column in self.columns))


@dataclass(frozen=True, kw_only=True, eq=False)
class FieldTable(Table):
    """Rows made from one record at a time."""

    sources: tuple[RowSource, ...]
    """Empty if each record makes one row."""
    filters: tuple[Filter, ...]
    split: re.Pattern[str] | None
    needs: tuple[str, ...]
    one_per_record: bool
    own_fingerprint: str
    """Of the rows before "for" narrows them, which no other table can change."""

    @property
    def parent(self) -> Table | None:
        return self.reads[0] if self.reads else None

    @property
    def columns(self) -> tuple[Column, ...]:
        own = {column.name for column in self.own_columns}
        handed_down = self.parent.columns if self.parent else ()
        return (*(column for column in handed_down if column.name not in own), *self.own_columns)

    @property
    def selectors(self) -> list[Selector]:
        choices = [choice for column in self.own_columns for choice in column.choices]
        filters = [
            *self.filters,
            *(one for source in self.sources for one in source.filters),
            *(one for choice in choices for one in choice.filters),
        ]
        return [
            *(source.selector for source in self.sources),
            *(selector for choice in choices for selector in choice.selectors),
            *(test.selector for one in filters for match in one.matches for test in match.tests),
        ]


@dataclass(frozen=True, kw_only=True, eq=False)
class QueryTable(Table):
    """Rows made from other tables, by SQL."""

    sql: str
    names_read: frozenset[str]
    made_from: Mapping[str, frozenset[str]]
    """For each column, the names of those that feed it in the tables read."""

    @property
    def may_read_nodes(self) -> bool:
        takes_all = re.search(r"(?i)\bcolumns\s*\(|\bnatural\b|(?<!count\()\*", self.sql)
        return "node" in {*self.provenance, *self.names_read} or bool(takes_all)


@dataclass(frozen=True, kw_only=True, eq=False)
class ClusterTable(Table):
    """The rows of another table, each with the cluster that shared keys put its member in."""

    member: str
    key: str
    order: tuple[str, ...]
    apart: tuple[tuple[str, ...], ...]
    """Each set of columns that a row of the code list fills."""

    @property
    def source(self) -> Table:
        return self.reads[0]

    @property
    def columns(self) -> tuple[Column, ...]:
        return (*self.own_columns, *self.source.columns)


@dataclass(frozen=True, kw_only=True, eq=False)
class CodeTable(Table):
    """A code list that a mapping reads as its source."""


def _input_table() -> Table:
    nowhere = Location(Path("input"))
    about = {
        "file": "The file that holds the record.",
        "number": "The record's number in that file, from 1.",
        "id": "The record's 001.",
        "digest": "A digest of the record's content, the same in every format and encoding.",
        "passed_over": "Why this is no usable bibliographic record. Other tables lack these.",
    }
    return Table(
        name="input",
        about="One row for each record read. It is built in.",
        location=nowhere,
        own_columns=tuple(Column(name, text, nowhere) for name, text in about.items()),
        provenance=("record",),
        fingerprint="input",
    )


INPUT = _input_table()


def with_all_they_read(tables: Iterable[Table]) -> list[Table]:
    """Each table once, after the tables that it reads. The first is always INPUT."""
    ordered = {INPUT.name: INPUT}

    def add(table: Table) -> None:
        if table.name not in ordered:
            for other in table.reads:
                add(other)
            ordered[table.name] = table

    for table in tables:
        add(table)
    return list(ordered.values())
