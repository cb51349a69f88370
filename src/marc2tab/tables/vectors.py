"""NumPy arrays with an item for each row, which spare flattening a Python loop over the rows."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from itertools import count
from typing import NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Numbers: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]
Texts: TypeAlias = NDArray[np.object_]
"""Of `str`. An empty cell is "", never None."""
Item = TypeVar("Item", bound=Hashable)


class Found(NamedTuple):
    """Values, each with the index of its row. A row may have several, or none."""

    rows: Numbers
    values: Texts

    def only(self, kept: Mask | Numbers) -> "Found":
        return Found(self.rows[kept], self.values[kept])

    def without_empty(self) -> "Found":
        return self.only(is_filled(self.values))

    def firsts(self, row_count: int) -> Texts:
        """Each row's first value, or "". The values must be in order of their rows."""
        firsts, is_first = constant("", row_count), starts_run(self.rows)
        firsts[self.rows[is_first]] = self.values[is_first]
        return firsts

    @classmethod
    def in_cells(cls, cells: Texts) -> "Found":
        (rows,) = cells.nonzero()
        return cls(rows, cells[rows])

    @classmethod
    def of(cls, pairs: Iterable[tuple[int, str]]) -> "Found":
        rows, values = [*zip(*pairs, strict=True)] or ((), ())
        return cls(numbers(rows), texts(values))


def numbers(values: Iterable[int]) -> Numbers:
    return np.fromiter(values, np.intp)


def texts(values: Iterable[str]) -> Texts:
    return np.fromiter(values, object)


NOTHING = Found.of(())


def constant(text: str, size: int) -> Texts:
    values = np.empty(size, object)
    values.fill(text)
    return values


def is_filled(values: Texts) -> Mask:
    return values.astype(bool)


def has_any(mask: Mask) -> bool:
    """Like `mask.any()`, but quicker on the few rows of a rare field."""
    return bool(np.count_nonzero(mask))


def marked(rows: Numbers, row_count: int) -> Mask:
    mask = np.zeros(row_count, bool)
    mask[rows] = True
    return mask


def starts_run(rows: Numbers) -> Mask:
    """True for each number that differs from the one before it."""
    differs = np.ones(len(rows), bool)
    differs[1:] = rows[1:] != rows[:-1]
    return differs


def ends_run(rows: Numbers) -> Mask:
    """True for each number that differs from the one after it."""
    return starts_run(rows[::-1])[::-1]


def spread(sizes: Numbers) -> tuple[Numbers, Numbers]:
    """For rows with so many items each: every item's row, and its place in that row from 0."""
    rows = np.arange(len(sizes)).repeat(sizes)
    return rows, np.arange(len(rows)) - (sizes.cumsum() - sizes)[rows]


def numbered(items: Iterable[Item]) -> tuple[dict[Item, int], Numbers]:
    """A number for each distinct item, in order of appearance, and the numbers of all items."""
    distinct: defaultdict[Item, int] = defaultdict(count().__next__)
    ids = numbers(map(distinct.__getitem__, items))
    distinct.default_factory = None
    return distinct, ids


def each_distinct(values: Texts, convert: Callable[[str], str]) -> Texts:
    """Converts each value but the empty ones. Codes and names repeat, so once is enough."""
    distinct, ids = numbered(values.tolist())
    return texts([value and convert(value) for value in distinct])[ids]
