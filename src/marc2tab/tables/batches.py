"""The rows of a table while it is built, held column by column, which is quicker than by row."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import wraps
from typing import Any, TypeVar

import numpy as np

from marc2tab.marc.record import Field
from marc2tab.tables.field_arrays import Content, Excerpt, Fields
from marc2tab.tables.field_index import FieldIndex
from marc2tab.tables.linked_fields import linkage
from marc2tab.tables.selectors import Selector
from marc2tab.tables.tags import ALTERNATE_SCRIPT, expand
from marc2tab.tables.vectors import Mask, Numbers, Texts, numbers, spread

HIDDEN = ("\0", "")
"""Stands for a subfield that a row must not see, so that the others keep their places."""
_OF_THE_WHOLE_FIELD = "23568"
Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)


@dataclass(eq=False)
class RowBatch:
    """Rows that all come from fields of one tag, and from subfields of one code if from any."""

    index: FieldIndex
    tag: str
    """Empty if each row is a whole record. Its leader then stands for its field."""
    fields: Fields
    is_880: bool = False
    """Whether the fields are 880s that stand in for fields of this tag."""
    code: str = ""
    places: Numbers | None = None
    """The index in its field of each row's subfield, or of the first subfield of its group."""
    groups: Numbers | None = None
    """Which group of its field each row is in, from 1."""
    values: Texts | None = None
    """The text of each row's subfield or positions. None if the rows are whole fields."""
    cells: dict[str, Texts] = field(default_factory=dict)
    span: str = ""
    """The positions that make the rows, if any: `18` or `18-19`."""
    moved_from: dict[str, str] = field(default_factory=dict)
    """The `tag` and `code` of the rows that read these fields, if they are not rows themselves."""
    _moved: dict[tuple[str, bool], tuple["RowBatch", Numbers]] = field(
        default_factory=dict, init=False
    )
    memo: dict[Hashable, Any] = field(default_factory=dict, init=False)

    def __len__(self) -> int:
        return len(self.fields.records)

    @property
    def records(self) -> Numbers:
        return self.fields.records

    @property
    def subfield_positions(self) -> Numbers:
        """From 1. Where a row is a whole field, 0."""
        return np.zeros_like(self.records) if self.places is None else self.places + 1

    def only(self, kept: Mask) -> "RowBatch":
        (rows,) = kept.nonzero()
        return self if len(rows) == len(self) else self.take(rows)

    def take(self, rows: Numbers) -> "RowBatch":
        return RowBatch(
            self.index,
            self.tag,
            self.fields.take(rows),
            self.is_880,
            self.code,
            None if self.places is None else self.places[rows],
            None if self.groups is None else self.groups[rows],
            None if self.values is None else self.values[rows],
            {name: cells[rows] for name, cells in self.cells.items()},
            self.span,
        )

    def subfields(self, code: str, seen: "RowBatch") -> "RowBatch":
        """A row for each subfield with this code in `seen`, a narrower view of these rows."""
        found, places = seen.fields.find(code)
        batch = self.take(found.rows)
        batch.code, batch.places, batch.values = code, places, found.values
        return batch

    def grouped(self, openers: str, *, at_each: bool) -> "RowBatch":
        """A row for each group of subfields, which sees none of the field's other groups."""
        spans = self.fields.each(lambda one: _groups(one.subfields, openers, at_each)).tolist()
        rows, places = spread(numbers(map(len, spans)))
        batch = self.take(rows)
        batch.groups = places + 1
        batch.places = numbers(span.start for of_field in spans for span in of_field)
        batch.fields = batch.fields.changed(
            lambda one, start, stop: hide(one, range(start, stop), _OF_THE_WHOLE_FIELD),
            batch.places,
            numbers(span.stop for of_field in spans for span in of_field),
        )
        return batch

    def with_contents(self, change: Callable[[Content], Content]) -> "RowBatch":
        """The same rows, with each subfield changed in its place."""
        fields = self.fields.changed(change)
        if not self.code or self.places is None:
            return replace(self, fields=fields)
        values = fields.each(lambda one, place: one.subfields[place][1], self.places)
        return replace(self, fields=fields, values=values)

    def is_own(self, selector: Selector) -> bool:
        """Whether the selector means the field that makes the row."""
        return (
            selector.tag in ("", self.tag)
            or self.tag in expand(selector.tag)
            or (self.is_880 and selector.tag == ALTERNATE_SCRIPT and selector.linked)
        )

    def moved_to(
        self, selector: Selector, columns: Iterable[str] = ()
    ) -> tuple["RowBatch", Numbers]:
        """A batch of the fields that the selector names, and for each the row that it came from."""
        key = selector.tag, selector.linked
        if key not in self._moved:
            fields, rows = self._fields_named(selector)
            origin = {"tag": self.tag, "code": self.code or self.span} if self.tag else {}
            self._moved[key] = RowBatch(self.index, selector.tag, fields, moved_from=origin), rows
        moved, rows = self._moved[key]
        moved.cells.update({name: self.cells[name][rows] for name in columns})
        return moved, rows

    def regular_fields(self) -> Fields:
        """Each row's whole field, or for a linked 880 the regular field."""
        wholes = self.fields if self.groups is None else self._wholes()
        if not (self.is_880 or self.tag == ALTERNATE_SCRIPT):
            return wholes
        regular = self.index.links.regular
        return Fields.of(
            (record, regular.get((record, one.position), one)) for record, one in wholes
        )

    def fields_as_recorded(self) -> Fields:
        """Each row's field, but a stand-in as the 880 that it is, without what it borrowed."""
        if not self.is_880:
            return self.fields
        return Fields.of(
            (record, whole._replace(subfields=seen.subfields[: len(whole.subfields)]))
            for (record, whole), (_, seen) in zip(self._wholes(), self.fields, strict=True)
        )

    def _wholes(self) -> Fields:
        tag = ALTERNATE_SCRIPT if self.is_880 else self.tag
        return self.index.fields(tag).at_positions_of(self.fields)

    def _fields_named(self, selector: Selector) -> tuple[Fields, Numbers]:
        if self.tag and selector.tag == ALTERNATE_SCRIPT and selector.linked:
            alternates = self.index.links.alternates
            places = zip(self.records.tolist(), self.fields.positions.tolist(), strict=True)
            return self._listed([alternates.get(place, ()) for place in places])
        fields, rows = self.index.fields(selector.tag).in_records(self.records)
        if self.tag != ALTERNATE_SCRIPT:
            return fields, rows
        named: list[list[Field]] = [[] for _ in range(len(self))]
        for row, (_, one) in zip(rows.tolist(), fields, strict=True):
            named[row].append(one)
        for row, (record, one) in enumerate(self.fields):
            if linkage(one)[0] in expand(selector.tag):
                regular = self.index.links.regular.get((record, one.position))
                named[row] = [regular] if regular else []
        return self._listed(named)

    def _listed(self, of_each_row: Sequence[Sequence[Field]]) -> tuple[Fields, Numbers]:
        rows, _ = spread(numbers(map(len, of_each_row)))
        fields = (one for fields in of_each_row for one in fields)
        return Fields.of(zip(self.records[rows].tolist(), fields, strict=True)), rows


def once_per_batch(function: Callable[[RowBatch, Key], Item]) -> Callable[[RowBatch, Key], Item]:
    """Keeps the function's results with the batch, as many columns and tests ask the same."""

    @wraps(function)
    def remembering(batch: RowBatch, key: Key) -> Item:
        result: Item | None = batch.memo.get((function, key))
        if result is None:
            result = batch.memo[function, key] = function(batch, key)
        return result

    return remembering


def hide(content: Content, shown: range, spared: str = "") -> Content:
    if len(shown) == len(content.subfields):
        return content
    subfields = [
        subfield if place in shown or subfield[0] in spared else HIDDEN
        for place, subfield in enumerate(content.subfields)
    ]
    return Excerpt(content.tag, content.indicators, content.data, subfields)


def _groups(subfields: Sequence[tuple[str, str]], openers: str, at_each: bool) -> list[range]:
    """With the opener a, `$a $a $b $a $b` has two groups; `at_each`, it has three."""
    starts, previous = [0], ""
    for place, (code, _) in enumerate(subfields):
        if code in openers and previous and (at_each or previous not in openers):
            starts.append(place)
        if code in openers or code not in _OF_THE_WHOLE_FIELD:
            previous = code
    return list(map(range, starts, [*starts[1:], len(subfields)]))
