"""The rows of a table while it is built, held column by column, which is quicker than by row."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, wraps
from itertools import chain
from typing import Any, TypeVar

from marc2tab.marc.record import Field
from marc2tab.tables.field_index import FieldIndex
from marc2tab.tables.linked_fields import linkage
from marc2tab.tables.selectors import Selector
from marc2tab.tables.tags import ALTERNATE_SCRIPT, expand

HIDDEN = ("\0", "")
"""Stands for a subfield that a row must not see, so that the others keep their places."""
_OF_THE_WHOLE_FIELD = "23568"
Subfields = list[tuple[str, str]]
Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)


@dataclass
class RowBatch:
    """Rows that all come from fields of one tag, and from subfields of one code if from any."""

    index: FieldIndex
    tag: str
    """Empty if each row is a whole record."""
    records: list[int]
    fields: list[Field]
    is_880: bool = False
    """Whether the fields are 880s that stand in for fields of this tag."""
    code: str = ""
    places: list[int] = field(default_factory=list)
    """The index in its field of each row's subfield, or of the first subfield of its group."""
    groups: list[int] = field(default_factory=list)
    """Which group of its field each row is in, from 1."""
    values: list[str] | None = None
    """The text of each row's subfield or positions. None if the rows are whole fields."""
    cells: dict[str, list[str]] = field(default_factory=dict)
    span: str = ""
    """The positions that make the rows, if any: `18` or `18-19`."""
    moved_from: dict[str, str] = field(default_factory=dict)
    """The `tag` and `code` of the rows that read these fields, if they are not rows themselves."""
    _moved: dict[tuple[str, bool], tuple["RowBatch", list[int]]] = field(
        default_factory=dict, init=False
    )
    memo: dict[Hashable, Any] = field(default_factory=dict, init=False)

    @classmethod
    def of_fields(cls, index: FieldIndex, tag: str, *, is_880: bool = False) -> "RowBatch":
        found = index.links.stand_ins.get(tag, []) if is_880 else index.fields(tag)
        return cls(index, tag, [record for record, _ in found], [one for _, one in found], is_880)

    def __len__(self) -> int:
        return len(self.records)

    def only(self, rows: Collection[int]) -> "RowBatch":
        return self if len(rows) == len(self) else self.take(sorted(rows))

    def take(self, rows: list[int]) -> "RowBatch":
        return RowBatch(
            self.index,
            self.tag,
            _picked(self.records, rows),
            _picked(self.fields, rows),
            self.is_880,
            self.code,
            _picked(self.places, rows),
            _picked(self.groups, rows),
            None if self.values is None else _picked(self.values, rows),
            {name: _picked(cells, rows) for name, cells in self.cells.items()},
            self.span,
        )

    @cached_property
    def _by_code(self) -> dict[str, list[tuple[int, int, str]]]:
        by_code = defaultdict(list)
        for row, one in enumerate(self.fields):
            for place, (code, text) in enumerate(one.subfields):
                by_code[code].append((row, place, text))
        return by_code

    def find(self, codes: str) -> list[tuple[int, int, str]]:
        """The row, place and text of each subfield with one of the codes, in order."""
        found = [own for code, own in self._by_code.items() if code in codes]
        return found[0] if len(found) == 1 else sorted(chain.from_iterable(found))

    def subfields(self, code: str, seen: "RowBatch") -> "RowBatch":
        """A row for each subfield with this code in `seen`, a narrower view of these rows."""
        found = seen.find(code)
        rows, places, values = map(list, zip(*found, strict=True)) if found else [[]] * 3
        batch = self.take(rows)
        batch.code, batch.places, batch.values = code, places, values
        return batch

    def grouped(self, openers: str, *, at_each: bool) -> "RowBatch":
        """A row for each group of subfields, which sees none of the field's other groups."""
        found = [
            (row, number, group)
            for row, one in enumerate(self.fields)
            for number, group in enumerate(_groups(one.subfields, openers, at_each), 1)
        ]
        batch = self.take([row for row, _, _ in found])
        batch.groups = [number for _, number, _ in found]
        batch.places = [group.start for _, _, group in found]
        batch.fields = [
            one._replace(subfields=hide(one.subfields, group, _OF_THE_WHOLE_FIELD))
            for one, (_, _, group) in zip(batch.fields, found, strict=True)
        ]
        return batch

    def with_subfields(self, change: Callable[[Subfields], Subfields]) -> "RowBatch":
        """The same rows, with each subfield changed in its place."""
        fields = [
            one if (new := change(one.subfields)) is one.subfields else one._replace(subfields=new)
            for one in self.fields
        ]
        if not self.code:
            return replace(self, fields=fields)
        own = zip(fields, self.places, strict=True)
        return replace(self, fields=fields, values=[one.subfields[at][1] for one, at in own])

    def is_own(self, selector: Selector) -> bool:
        """Whether the selector means the field that makes the row."""
        return (
            selector.tag in ("", self.tag)
            or self.tag in expand(selector.tag)
            or (self.is_880 and selector.tag == ALTERNATE_SCRIPT and selector.linked)
        )

    def moved_to(
        self, selector: Selector, columns: Iterable[str] = ()
    ) -> tuple["RowBatch", list[int]]:
        """A batch of the fields that the selector names, and for each the row that it came from."""
        key = selector.tag, selector.linked
        if key not in self._moved:
            found = self._fields_named(selector)
            rows = [row for row, fields in enumerate(found) for _ in fields]
            fields = [one for fields in found for one in fields]
            records = _picked(self.records, rows)
            origin = {"tag": self.tag, "code": self.code or self.span} if self.tag else {}
            moved = RowBatch(self.index, selector.tag, records, fields, moved_from=origin)
            self._moved[key] = moved, rows
        moved, rows = self._moved[key]
        moved.cells.update({name: _picked(self.cells[name], rows) for name in columns})
        return moved, rows

    def regular_fields(self) -> list[Field]:
        """Each row's whole field, or for a linked 880 the regular field."""
        is_alternate = self.is_880 or self.tag == ALTERNATE_SCRIPT
        regular = self.index.links.regular if is_alternate else {}
        return [
            regular.get((record, one.position))
            or (self._whole(record, one) if self.groups else one)
            for record, one in zip(self.records, self.fields, strict=True)
        ]

    def fields_as_recorded(self) -> list[Field]:
        """Each row's field, but a stand-in as the 880 that it is, without what it borrowed."""
        if not self.is_880:
            return self.fields
        wholes = map(self._whole, self.records, self.fields)
        return [
            whole._replace(subfields=seen.subfields[: len(whole.subfields)])
            for whole, seen in zip(wholes, self.fields, strict=True)
        ]

    def _whole(self, record: int, part: Field) -> Field:
        fields = self.index.by_record(ALTERNATE_SCRIPT if self.is_880 else self.tag)[record]
        return next(one for one in fields if one.position == part.position)

    def _fields_named(self, selector: Selector) -> list[Sequence[Field]]:
        rows = zip(self.records, self.fields, strict=False)
        if self.tag and selector.tag == ALTERNATE_SCRIPT and selector.linked:
            alternates = self.index.links.alternates
            return [alternates.get((record, one.position), ()) for record, one in rows]
        by_record = self.index.by_record(selector.tag)
        if self.tag != ALTERNATE_SCRIPT:
            return [by_record.get(record, ()) for record in self.records]
        regular = self.index.links.regular
        return [
            list(filter(None, [regular.get((record, one.position))]))
            if linkage(one)[0] in expand(selector.tag)
            else by_record.get(record, ())
            for record, one in rows
        ]


def once_per_batch(function: Callable[[RowBatch, Key], Item]) -> Callable[[RowBatch, Key], Item]:
    """Keeps the function's results with the batch, as many columns and tests ask the same."""

    @wraps(function)
    def remembering(batch: RowBatch, key: Key) -> Item:
        if (function, key) not in batch.memo:
            batch.memo[function, key] = function(batch, key)
        result: Item = batch.memo[function, key]
        return result

    return remembering


def hide(subfields: Subfields, shown: range, spared: str = "") -> Subfields:
    return [
        subfield if place in shown or subfield[0] in spared else HIDDEN
        for place, subfield in enumerate(subfields)
    ]


def _groups(subfields: Subfields, openers: str, at_each: bool) -> list[range]:
    """With the opener a, `$a $a $b $a $b` has two groups; `at_each`, it has three."""
    starts, previous = [0], ""
    for place, (code, _) in enumerate(subfields):
        if code in openers and previous and (at_each or previous not in openers):
            starts.append(place)
        if code in openers or code not in _OF_THE_WHOLE_FIELD:
            previous = code
    return list(map(range, starts, [*starts[1:], len(subfields)]))


def _picked(items: list[Item], rows: list[int]) -> list[Item]:
    return [items[row] for row in rows] if items else []
