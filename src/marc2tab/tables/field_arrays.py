"""The fields of many records, column by column."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from marc2tab.marc.record import Field
from marc2tab.tables.column_model import BLANK
from marc2tab.tables.vectors import Found, Mask, Numbers, Texts, numbers, spread, texts


class Content(NamedTuple):
    """A field without its place in a record. A third of a catalogue's fields share theirs."""

    tag: str
    indicators: str
    data: str
    subfields: Sequence[tuple[str, str]]


class Contents:
    """Distinct contents, with the subfields of them all laid end to end."""

    def __init__(self, items: list[Content]) -> None:
        self.items = items

    @cached_property
    def sizes(self) -> Numbers:
        return numbers(map(len, map(itemgetter(3), self.items)))

    @cached_property
    def starts(self) -> Numbers:
        return self.sizes.cumsum() - self.sizes

    @cached_property
    def subfields(self) -> tuple[Numbers, Texts]:
        """Their codes, as ASCII numbers, and their texts."""
        flat = list(chain.from_iterable(chain.from_iterable(map(itemgetter(3), self.items))))
        codes = np.frombuffer("".join(flat[::2]).encode(), np.uint8)
        return codes.astype(np.intp), texts(flat[1::2])

    @cached_property
    def data(self) -> Texts:
        return texts(map(itemgetter(2), self.items))

    @cached_property
    def indicators(self) -> dict[str, Texts]:
        pairs = [pair.replace(" ", BLANK) for pair in map(itemgetter(1), self.items)]
        return {
            "ind1": texts(map(itemgetter(slice(1)), pairs)),
            "ind2": texts(map(itemgetter(slice(1, 2)), pairs)),
        }


@dataclass(eq=False)
class Fields:
    """In order of their records. A field may stand several times."""

    records: Numbers
    """The index of each one's record."""
    positions: Numbers
    content_ids: Numbers
    """The index of each one in `contents`."""
    contents: Contents

    @classmethod
    def of(cls, found: Iterable[tuple[int, Field]]) -> "Fields":
        pairs = list(found)
        return cls(
            numbers(record for record, _ in pairs),
            numbers(one.position for _, one in pairs),
            np.arange(len(pairs)),
            Contents(
                [Content(one.tag, one.indicators, one.data, one.subfields) for _, one in pairs]
            ),
        )

    def __len__(self) -> int:
        return len(self.records)

    def __iter__(self) -> Iterator[tuple[int, Field]]:
        """Each field with its record."""
        contents = map(self.contents.items.__getitem__, self.content_ids.tolist())
        rows = zip(self.records.tolist(), self.positions.tolist(), contents, strict=True)
        for record, position, (tag, indicators, data, subfields) in rows:
            yield record, Field(tag, position, indicators, data, list(subfields))

    @property
    def data(self) -> Texts:
        return self.contents.data[self.content_ids]

    def indicator(self, which: str) -> Texts:
        return self.contents.indicators[which][self.content_ids]

    def take(self, rows: Numbers | Mask) -> "Fields":
        return Fields(
            self.records[rows], self.positions[rows], self.content_ids[rows], self.contents
        )

    def in_records(self, records: Numbers) -> tuple["Fields", Numbers]:
        """The fields of each of these records, and for each field the index in `records`."""
        starts = self.records.searchsorted(records)
        rows, places = spread(self.records.searchsorted(records, "right") - starts)
        return self.take(starts[rows] + places), rows

    def at_positions_of(self, others: "Fields") -> "Fields":
        """For each of the others, the field that has its record and position. There must be one."""
        found, rows = self.in_records(others.records)
        return found.take(found.positions == others.positions[rows])

    def find(self, codes: str) -> tuple[Found, Numbers]:
        """The subfields that have one of the codes, and the place of each in its field."""
        rows, places, indexes = self._subfields
        all_codes, all_texts = self.contents.subfields
        (found,) = _is_one_of(codes)[all_codes[indexes]].nonzero()
        return Found(rows[found], all_texts[indexes[found]]), places[found]

    def each(self, function: Callable[..., object], *arguments: Numbers | Mask) -> Texts:
        """`function(content, *arguments)` for each field, called once for those that are alike."""
        keys = list(zip(*(one.tolist() for one in (self.content_ids, *arguments)), strict=True))
        items = self.contents.items
        results = {key: function(items[key[0]], *key[1:]) for key in set(keys)}
        return np.fromiter(map(results.__getitem__, keys), object, len(keys))

    def changed(self, change: Callable[..., Content], *arguments: Numbers) -> "Fields":
        """The fields with `change(content, *arguments)` for their contents."""
        items: list[Content] = []

        def added(*given: object) -> int:
            items.append(change(*given))
            return len(items) - 1

        content_ids = self.each(added, *arguments).astype(np.intp)
        return Fields(self.records, self.positions, content_ids, Contents(items))

    @cached_property
    def _subfields(self) -> tuple[Numbers, Numbers, Numbers]:
        """For every subfield: its row, its place in the field, and its index in `contents`."""
        rows, places = spread(self.contents.sizes[self.content_ids])
        return rows, places, self.contents.starts[self.content_ids][rows] + places


@cache
def _is_one_of(codes: str) -> Mask:
    return np.array([chr(code) in codes for code in range(128)])
