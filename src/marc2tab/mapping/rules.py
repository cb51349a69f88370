"""A rule makes one triple from each row of its source. It remembers where it was written."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from marc2tab.digests import digest
from marc2tab.mistakes import Location
from marc2tab.tables.column_model import Column
from marc2tab.tables.model import Table
from marc2tab.tables.sql import quoted

JOINED = "joined__"
"""Put before the columns of the other table in a join."""
TermKind = Literal["iri", "blanknode", "literal"]


@dataclass(frozen=True)
class Reference:
    column: str


Template = tuple[str | Reference, ...]


def columns_in(template: Template) -> Iterator[str]:
    return (part.column for part in template if isinstance(part, Reference))


def _joined(template: Template) -> Template:
    return tuple(Reference(JOINED + p.column) if isinstance(p, Reference) else p for p in template)


@dataclass(frozen=True)
class Term:
    kind: TermKind
    template: Template
    datatype: "Term | None" = None
    language: Template = ()
    members: "tuple[Member, ...]" = ()
    """What each row adds to an ordered list. Such a term is a blank node without a template."""
    keeps_empty_cells: bool = False
    """Whether it is made even from a row in which some of its cells are empty."""
    written: str = field(default="", repr=False, compare=False)

    @property
    def constant(self) -> str | None:
        first = self.template[0] if len(self.template) == 1 else None
        return first if isinstance(first, str) else None

    @property
    def columns(self) -> list[str]:
        inner = filter(None, (self.datatype, *(member.term for member in self.members)))
        own = columns_in((*self.template, *self.language))
        return [*own, *(name for term in inner for name in term.columns)]

    def joined(self) -> "Term":
        return replace(self, template=_joined(self.template))


@dataclass(frozen=True)
class Condition:
    """Compares two texts. An empty cell is an empty text."""

    left: Template
    right: Template
    equal: bool

    def joined(self) -> "Condition":
        return Condition(_joined(self.left), _joined(self.right), self.equal)


@dataclass(frozen=True)
class Member:
    term: Term
    conditions: tuple[Condition, ...]


@dataclass(frozen=True, eq=False)
class RuleSource:
    """A table, or two joined. DuckDB does the join, as morph-kgc loses triples in some."""

    table: Table
    other: Table | None = None
    on: tuple[tuple[str, str], ...] = ()
    only: Table | None = None
    """Keeps the rows whose record is in this table, on both sides of a join."""
    whole_records: bool = False
    """The rows of a record must be mapped together, as they make lists."""

    @property
    def is_plain_table(self) -> bool:
        """True if the table's rows serve as they are, without `query`."""
        return not (self.other or self.only or self.whole_records)

    @property
    def tables(self) -> list[Table]:
        return [table for table in (self.table, self.other, self.only) if table]

    @cached_property
    def fingerprint(self) -> str:
        tables = (self.table, self.other, self.only)
        return digest([one and one.fingerprint for one in tables], self.on, self.whole_records)

    def column(self, name: str) -> Column | None:
        """The definition of a column that a rule reads. None for `record` and its like."""
        table = self.other if self.other and name.startswith(JOINED) else self.table
        return next((one for one in table.columns if one.name == name.removeprefix(JOINED)), None)

    @property
    def query(self) -> str:
        cells, rows = "own.*", f"{quoted(self.table.name)} AS own"
        if self.other:
            for name in self.other.column_names:
                cells += f", other.{quoted(name)} AS {quoted(JOINED + name)}"
            equal = (f"own.{quoted(a)}::TEXT = other.{quoted(b)}::TEXT" for a, b in self.on)
            rows += f" JOIN {quoted(self.other.name)} AS other ON {' AND '.join(equal)}"
        for side, table in (("own", self.table), ("other", self.other)):
            if self.only and table and "record" in table.provenance:
                kept = f"{quoted(self.only.name)} AS {side}_kept"
                rows += f" SEMI JOIN {kept} ON {side}.record = {side}_kept.record"
        order = " ORDER BY coalesce(own.record, 0)" if self.whole_records else ""
        return f"SELECT {cells} FROM {rows}{order}"


@dataclass(frozen=True, eq=False)
class Rule:
    mapping: str
    location: Location
    source: RuleSource
    subject: Term
    predicate: Term
    object: Term
    conditions: tuple[Condition, ...]

    @cached_property
    def fingerprint(self) -> str:
        """The same for two rules that make the same triples from the same records."""
        terms = (self.subject, self.predicate, self.object)
        return digest(self.source.fingerprint, terms, self.conditions)

    @property
    def label(self) -> str:
        """Its file and line, as issn/titles.yml:12."""
        path = self.location.path
        return f"{path.parent.name}/{path.name}:{self.location.line}"

    @property
    def written(self) -> str:
        return f"{self.predicate.written} {self.object.written}"

    @property
    def terms(self) -> list[Term]:
        """Its subject, predicate, object (or each member of a list) and datatypes."""
        objects = [member.term for member in self.object.members] or [self.object]
        datatypes = (term.datatype for term in objects if term.datatype)
        return [self.subject, self.predicate, *objects, *datatypes]

    @property
    def condition_columns(self) -> list[str]:
        every = (*self.conditions, *(c for one in self.object.members for c in one.conditions))
        return [name for c in every for name in columns_in((*c.left, *c.right))]

    @property
    def columns(self) -> list[str]:
        own = [*self.subject.columns, *self.predicate.columns, *self.object.columns]
        return [*own, *self.condition_columns]
