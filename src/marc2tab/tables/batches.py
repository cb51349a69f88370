"""Rows in the making, held column by column, which is several times quicker than row by row."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress
from typing import TypeVar

from marc2tab.marc.record import Field, Record
from marc2tab.tables.selectors import LEADER, SERIAL_CODES

_FIRST_TYPED_POSITION = 18
Item = TypeVar("Item")


class FieldIndex:
    """The fields of some records, by tag. A record is known by its index here."""

    def __init__(self, records: Sequence[Record]) -> None:
        self.records = records
        by_tag: defaultdict[str, list[tuple[int, Field]]] = defaultdict(list)
        for index, record in enumerate(records):
            for one in record.fields:
                by_tag[one.tag].append((index, one))
        by_tag[LEADER] = [(i, Field(LEADER, 0, "", r.leader, [])) for i, r in enumerate(records)]
        for tag in ("006", "008"):
            by_tag[tag] = [(index, _padded(one)) for index, one in by_tag[tag]]
        self._by_tag = by_tag
        by_tag[SERIAL_CODES] = self._serial_codes()
        self._by_record: dict[str, dict[int, list[Field]]] = {}

    def fields(self, tag: str) -> "RowBatch":
        found = self._by_tag[tag]
        return RowBatch(self, tag, [index for index, _ in found], [one for _, one in found])

    def whole_records(self) -> "RowBatch":
        return RowBatch(self, "", list(range(len(self.records))), [])

    def by_record(self, tag: str) -> dict[int, list[Field]]:
        if tag not in self._by_record:
            found = self._by_record[tag] = {}
            for index, one in self._by_tag[tag]:
                found.setdefault(index, []).append(one)
        return self._by_record[tag]

    def _serial_codes(self) -> list[tuple[int, Field]]:
        is_textual = [r.leader[6] in "at" and r.leader[7] in "bis" for r in self.records]
        found = [
            (index, one)
            for index, one in self._by_tag["008"]
            if is_textual[index] and len(one.data) > _FIRST_TYPED_POSITION
        ]
        return found + [
            (index, one._replace(data=" " * (_FIRST_TYPED_POSITION - 1) + one.data))
            for index, one in self._by_tag["006"]
            if not is_textual[index] and one.data.startswith("s")
        ]


def _padded(one: Field) -> Field:
    """Exports trim trailing blanks. But an 008 that stops before its codes has none to read."""
    if one.tag == "008" and len(one.data) <= _FIRST_TYPED_POSITION:
        return one
    return Field(one.tag, one.position, "", one.data.ljust(40 if one.tag == "008" else 18), [])


@dataclass
class RowBatch:
    """Rows that all come from fields of one tag, and from subfields of one code if from any."""

    stock: FieldIndex
    tag: str
    """Empty for rows that whole records make."""
    records: list[int]
    fields: list[Field]
    code: str = ""
    places: list[int] = field(default_factory=list)
    """Of each row's subfield in its field."""
    values: list[str] | None = None
    """Where the row is made by less than the whole field."""
    cells: dict[str, list[str]] = field(default_factory=dict)
    _moved: dict[str, tuple["RowBatch", list[int]]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.records)

    def subfields(self, code: str) -> "RowBatch":
        found = [
            (record, one, place, subfield[1])
            for record, one in zip(self.records, self.fields, strict=True)
            for place, subfield in enumerate(one.subfields)
            if subfield[0] == code
        ]
        records, fields, places, values = map(list, zip(*found, strict=True)) if found else [[]] * 4
        return RowBatch(self.stock, self.tag, records, fields, code, places, values)

    def where(self, mask: Sequence[object]) -> "RowBatch":
        return self if all(mask) else self.take(list(compress(range(len(self)), mask)))

    def take(self, picks: list[int]) -> "RowBatch":
        return RowBatch(
            self.stock,
            self.tag,
            _picked(self.records, picks),
            _picked(self.fields, picks),
            self.code,
            _picked(self.places, picks),
            None if self.values is None else _picked(self.values, picks),
            {name: _picked(cells, picks) for name, cells in self.cells.items()},
        )

    def moved_to(self, tag: str, columns: Sequence[str] = ()) -> tuple["RowBatch", list[int]]:
        """Each row once for every field of its record with this tag, and which row each was."""
        if tag not in self._moved:
            by_record = self.stock.by_record(tag)
            rows = [
                row for row, record in enumerate(self.records) for _ in by_record.get(record, ())
            ]
            fields = [one for record in self.records for one in by_record.get(record, ())]
            self._moved[tag] = RowBatch(self.stock, tag, _picked(self.records, rows), fields), rows
        moved, rows = self._moved[tag]
        moved.cells.update({name: _picked(self.cells[name], rows) for name in columns})
        return moved, rows


def _picked(items: list[Item], picks: list[int]) -> list[Item]:
    return [items[pick] for pick in picks] if items else []
