"""What a table is, once its file has been read and checked."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from marc2tab.digests import digest
from marc2tab.mistakes import Location
from marc2tab.tables.codes import CodeList
from marc2tab.tables.column_model import (
    THIS,
    Column,
    Filter,
    SortKey,
)
from marc2tab.tables.selectors import Selector
from marc2tab.tables.steps import BadValue
from marc2tab.tables.tags import ALTERNATE_SCRIPT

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
class RowSource:
    """An item of `rows` that names fields."""

    selector: Selector
    tags: tuple[str, ...]
    filters: tuple[Filter, ...] = ()

    @property
    def per_subfield(self) -> bool:
        return "$" in self.selector.text.partition(" ")[0]


class Groups(NamedTuple):
    openers: str
    at_each: bool
    """Whether an opener that follows another starts a group too."""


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
    step_files: tuple[Path, ...] = ()
    key: tuple[str, ...] = ()
    """Columns in which no two rows agree. Empty if the table declares none."""
    sort_keys: tuple[SortKey, ...] = ()

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        return self.own_columns

    @cached_property
    def column_names(self) -> tuple[str, ...]:
        names = (column.name for column in self.columns)
        return (*self.provenance, *(name for name in names if name not in self.provenance))

    @cached_property
    def interface(self) -> str:
        """A digest of all that decides whether a file which reads this table has mistakes."""
        columns = [(one.name, one.joins_repeats, one.has_several) for one in self.columns]
        is_split = isinstance(self, FieldTable) and bool(self.split)
        kinds = {one.records for one in with_all_they_read([self]) if isinstance(one, FieldTable)}
        return digest(type(self).__name__, self.provenance, columns, is_split, sorted(kinds))

    @property
    def files(self) -> set[Path]:
        """The files that define it, without those of the tables that it reads."""
        lists = (codes.location.path for codes in self.code_lists)
        return {self.location.path, *self.step_files, *lists}

    @property
    def nodes_read(self) -> tuple["Table", ...]:
        """The tables whose `node` column it may read."""
        return ()

    def is_unique_by(self, columns: Iterable[str]) -> bool:
        return bool(self.key) and set(self.key) <= set(columns)


@dataclass(frozen=True, kw_only=True, eq=False)
class YamlTable(Table):
    """Rows made from one record at a time. Unless it is a FieldTable, from rows of other tables."""

    own_fingerprint: str
    """A digest of its own file, steps and code lists, which alone decide what flattening makes."""
    parent: Table | None = None
    """The table named under `for`."""
    origins: tuple[Table, ...] = ()
    """The tables named under `rows`."""
    late: tuple[Column | Filter, ...] = ()
    """What needs other tables or other rows, and so is done in the database, in this order."""

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        own = {column.name for column in self.own_columns}
        inherited = {column.name: column for table in self.lenders for column in table.columns}
        return (*(one for name, one in inherited.items() if name not in own), *self.own_columns)

    @property
    def lenders(self) -> list[Table]:
        """The tables whose columns it takes over. Of two with the same column, the later counts."""
        return [*filter(None, [self.parent]), *self.origins]

    @property
    def selectors(self) -> list[Selector]:
        return [selector for operation in self.late for selector in operation.selectors]

    @property
    def nodes_read(self) -> tuple[Table, ...]:
        named = {one.table or THIS for one in self.selectors if one.name == "node"}
        own = (self,) if THIS in named else ()
        return (*own, *(table for table in self.reads if table.name in named))


@dataclass(frozen=True, kw_only=True, eq=False)
class FieldTable(YamlTable):
    """Rows made from MARC fields."""

    sources: tuple[RowSource, ...]
    """Empty if each record makes one row."""
    filters: tuple[Filter, ...]
    """Those that need no column."""
    early: tuple[Column | Filter, ...]
    """What the record alone decides, in this order. A column named _… serves a late one."""
    split: re.Pattern[str] | None
    groups: Groups | None
    with_880: bool
    records: str
    """The kind of record that it reads: bibliographic or authority."""

    @property
    def early_columns(self) -> list[Column]:
        return [operation for operation in self.early if isinstance(operation, Column)]

    @property
    def is_keyed_early(self) -> bool:
        """Whether the record alone decides which of the rows that share a key is kept."""
        names = {"record", *(column.name for column in self.early_columns)}
        is_plain = not (self.late or self.sort_keys)
        return is_plain and "record" in self.key and set(self.key) <= names

    @property
    def row_tags(self) -> set[str]:
        return {tag for source in self.sources for tag in source.tags}

    @property
    def selectors(self) -> list[Selector]:
        return [*(source.selector for source in self.sources), *self._selectors_beside_rows()]

    @cached_property
    def marc_tags(self) -> frozenset[str]:
        """The tags of the fields that must be parsed for it."""
        tags = {tag for one in self._selectors_beside_rows() for tag in one.marc_tags}
        for source in self.sources:
            tags.update(source.selector.marc_tags if len(source.tags) == 1 else source.tags)
        return frozenset(tags | {ALTERNATE_SCRIPT} if self.with_880 else tags)

    def _selectors_beside_rows(self) -> Iterator[Selector]:
        of_rows = (one for source in self.sources for one in source.filters)
        for operation in (*of_rows, *self.filters, *self.early, *self.late):
            yield from operation.selectors

    def is_unique_by(self, columns: Iterable[str]) -> bool:
        known = {*columns}
        if not self.with_880 and super().is_unique_by(known):
            return True
        if self.split or any(column.has_several for column in self.own_columns):
            return False
        if not self.sources:
            return "record" in known
        places = {"record", "position", "subfield_position"} & {*self.provenance}
        # A field has a row for each of the rows that its parent has for it.
        is_once = not self.parent or self.parent.is_unique_by(places)
        overlaps = sum(len(source.tags) for source in self.sources) > len(self.row_tags)
        return places <= known and is_once and not overlaps


def one_too_many(table: Table) -> BadValue:
    """The problem of a row that has the key of an earlier one."""
    if table.key == ("record",):
        told = "Only a record's first is used, so this is left out. Keep the right one first."
    else:
        told = (
            f"The table {table.name} has one row for each {' and '.join(table.key)}, "
            "so this is left out. Correct the record, or the table's key."
        )
    return BadValue("one too many", told)


@dataclass(frozen=True, kw_only=True, eq=False)
class QueryTable(Table):
    """Rows made from other tables, by SQL."""

    sql: str
    names_read: frozenset[str]
    made_from: Mapping[str, frozenset[str]]
    """For each column, the names of the columns that it is made from."""

    @property
    def nodes_read(self) -> tuple[Table, ...]:
        takes_all = re.search(r"(?i)\bcolumns\s*\(|\bnatural\b|(?<!count\()\*", self.sql)
        return self.reads if takes_all or "node" in {*self.provenance, *self.names_read} else ()


@dataclass(frozen=True, kw_only=True, eq=False)
class ClusterTable(Table):
    """The rows of another table, each with the cluster that shared keys put its member in."""

    member: str
    shared: str
    """The column that the file names under `key`."""
    order: tuple[str, ...]
    apart: tuple[tuple[str, ...], ...]
    """Each set of columns that a row of the code list fills."""

    @property
    def source(self) -> Table:
        return self.reads[0]

    @cached_property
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
        "oai_identifier": "The identifier in the record's OAI-PMH header, if it came with one.",
        "oai_datestamp": "The datestamp in that header.",
        "passed_over": "Why this is no usable bibliographic record. Other tables lack these.",
    }
    return Table(
        name="input",
        about="One row for each record read. It is built in.",
        location=nowhere,
        own_columns=tuple(Column(name, text, nowhere) for name, text in about.items()),
        provenance=("record",),
        fingerprint="input",
        key=("record",),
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
