"""The fields of many records, column by column."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain
from operator import attrgetter
from typing import NamedTuple, TypeAlias, TypeVar

import numpy as np
import pymarc

from marc2tab.marc.record import Field
from marc2tab.tables.column_model import BLANK
from marc2tab.tables.vectors import (
    Found,
    Mask,
    Numbers,
    Texts,
    each_distinct,
    numbers,
    spread,
    texts,
)

Result = TypeVar("Result")


class Excerpt(NamedTuple):
    """A field as a table sees it, where that is not as pymarc has it."""

    tag: str
    indicators: Sequence[str] | None
    data: str | None
    subfields: Sequence[tuple[str, str]]


Content: TypeAlias = pymarc.Field | Excerpt
"""A field without its place in a record. A third of a catalogue's fields share theirs."""


def indicators_of(content: Content) -> str:
    return "".join(content.indicators or ())


class Contents:
    """Distinct contents, with the subfields of them all laid end to end."""

    def __init__(self, items: list[Content]) -> None:
        self.items = items

    @cached_property
    def sizes(self) -> Numbers:
        return numbers(map(len, map(attrgetter("subfields"), self.items)))

    @cached_property
    def starts(self) -> Numbers:
        starts: Numbers = self.sizes.cumsum() - self.sizes
        return starts

    @cached_property
    def subfields(self) -> tuple[Numbers, Texts]:
        """Their codes, as ASCII numbers, and their texts."""
        pairs = chain.from_iterable(map(attrgetter("subfields"), self.items))
        flat = texts(chain.from_iterable(pairs))
        codes = np.frombuffer("".join(flat[::2].tolist()).encode(), np.uint8)
        return codes.astype(np.intp), flat[1::2]

    @cached_property
    def data(self) -> Texts:
        return texts([content.data or "" for content in self.items])

    @cached_property
    def indicators(self) -> dict[str, Texts]:
        pairs = texts(map(indicators_of, self.items))
        return {
            "ind1": each_distinct(pairs, lambda pair: pair[0].replace(" ", BLANK)),
            "ind2": each_distinct(pairs, lambda pair: pair[1].replace(" ", BLANK)),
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
                [Excerpt(one.tag, one.indicators, one.data, one.subfields) for _, one in pairs]
            ),
        )

    def __len__(self) -> int:
        return len(self.records)

    def __iter__(self) -> Iterator[tuple[int, Field]]:
        """Each field with its record."""
        contents = map(self.contents.items.__getitem__, self.content_ids.tolist())
        rows = zip(self.records.tolist(), self.positions.tolist(), contents, strict=True)
        for record, position, one in rows:
            subfields: list[tuple[str, str]] = list(one.subfields)
            yield record, Field(one.tag, position, indicators_of(one), one.data or "", subfields)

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
        places, wanted = ((one.records << 32) + one.positions for one in (self, others))
        order = places.argsort()
        return self.take(order[places.searchsorted(wanted, sorter=order)])

    def find(self, codes: str) -> tuple[Found, Numbers]:
        """The subfields that have one of the codes, and the place of each in its field."""
        rows, places, indexes = self._subfields
        all_codes, all_texts = self.contents.subfields
        (found,) = _is_one_of(codes)[all_codes[indexes]].nonzero()
        return Found(rows[found], all_texts[indexes[found]]), places[found]

    def each(self, function: Callable[..., object], *arguments: Numbers | Mask) -> Texts:
        """`function(content, *arguments)` for each field, called once for those that are alike."""
        results, result_ids = self._each_distinct(function, arguments)
        return np.fromiter(results, object)[result_ids]

    def changed(self, change: Callable[..., Content], *arguments: Numbers) -> "Fields":
        """The fields with `change(content, *arguments)` for their contents."""
        items, content_ids = self._each_distinct(change, arguments)
        return Fields(self.records, self.positions, content_ids, Contents(list(items)))

    def _each_distinct(
        self, function: Callable[..., Result], arguments: Sequence[Numbers | Mask]
    ) -> tuple[Iterator[Result], Numbers]:
        """The results for the distinct cases, and for each field the index of its case."""
        keys = self.content_ids
        for one in arguments:
            keys = keys * (one.max(initial=0) + 1) + one
        _, rows, case_ids = np.unique(keys, return_index=True, return_inverse=True)
        contents = map(self.contents.items.__getitem__, self.content_ids[rows].tolist())
        return map(function, contents, *(one[rows].tolist() for one in arguments)), case_ids

    @cached_property
    def _subfields(self) -> tuple[Numbers, Numbers, Numbers]:
        """For every subfield: its row, its place in the field, and its index in `contents`."""
        rows, places = spread(self.contents.sizes[self.content_ids])
        return rows, places, self.contents.starts[self.content_ids][rows] + places


@cache
def _is_one_of(codes: str) -> Mask:
    return np.array([chr(code) in codes for code in range(128)])
