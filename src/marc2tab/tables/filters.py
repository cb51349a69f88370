"""Which rows of a batch pass the tests of `where` and `unless`."""

import operator
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, reduce
from itertools import repeat, starmap

import numpy as np

from marc2tab.tables.batches import RowBatch, once_per_batch
from marc2tab.tables.cells import own_values, repeated_values
from marc2tab.tables.column_model import Filter, Match, Test
from marc2tab.tables.selectors import Selector
from marc2tab.tables.vectors import Found, Mask, Numbers, Texts, has_any, marked, numbered

Siblings = Callable[[], Iterable[RowBatch]]
"""The fields among which "occurrence" finds the first or last."""
_COMPARE: dict[str, Callable[..., bool]] = {
    "same as": operator.eq,
    "other than": operator.ne,
    "contains": operator.contains,
    "less than": operator.lt,
    "more than": operator.gt,
}
NUMBER = r"-?[0-9]+(\.[0-9]+)?"


def passing(batch: RowBatch, filters: Sequence[Filter], siblings: Siblings) -> Mask:
    rows = np.ones(len(batch), bool)
    for one in filters:
        if has_any(rows):
            holding = reduce(operator.or_, (_matching(batch, m, siblings) for m in one.matches))
            rows &= ~holding if one.negated else holding
    return rows


def _matching(batch: RowBatch, match: Match, siblings: Siblings) -> Mask:
    rows = _where_all_hold(batch, match.tests)
    if not (match.occurrence and batch.tag and has_any(rows)):
        return rows
    sign = 1 if match.occurrence == "first" else -1
    least = np.full(len(batch.index.records), np.iinfo(np.intp).max)
    for other in (batch, *siblings()):
        holding = _where_all_hold(other, match.tests)
        np.minimum.at(least, other.records[holding], sign * _positions(other)[holding])
    is_extreme: Mask = least[batch.records] == sign * _positions(batch)
    return rows & is_extreme


def _positions(batch: RowBatch) -> Numbers:
    return (batch.regular_fields() if batch.is_880 else batch.fields).positions


def _where_all_hold(batch: RowBatch, tests: Sequence[Test]) -> Mask:
    """Tests of one tag must hold in one field, unless they all allow for its absence."""
    rows: Mask | None = None
    for holding in _each_holding(batch, tests):
        if not has_any(rows := holding if rows is None else rows & holding):
            break
    return np.ones(len(batch), bool) if rows is None else rows


def _each_holding(batch: RowBatch, tests: Sequence[Test]) -> Iterator[Mask]:
    elsewhere: dict[str, list[Test]] = {}
    for test in tests:
        if not test.other and not batch.is_own(test.selector):
            elsewhere.setdefault(test.selector.tag, []).append(test)
        else:
            yield _holding(batch, test)
    for together in elsewhere.values():
        if len(together) == 1 or all(test.allows_absence for test in together):
            yield from (_holding(batch, test) for test in together)
        else:
            moved, rows = batch.moved_to(together[0].selector)
            yield marked(rows[_where_all_hold(moved, together)], len(batch))


def _holding(batch: RowBatch, test: Test) -> Mask:
    """A test looks at every occurrence of a repeated field or subfield."""
    if test.other:
        sides = (_value(batch, one).tolist() for one in test.selectors)
        pairs = zip(repeat(test.comparison), *sides, strict=False)
        return np.fromiter(starmap(cache(_compares), pairs), bool, len(batch))
    if "present" in test.values:
        rows = _rows_with(batch, test.selector)
    else:
        rows = _rows_that_fit(batch, test)
    return rows | ~_rows_with(batch, test.selector) if test.allows_absence else rows


def _rows_with(batch: RowBatch, selector: Selector) -> Mask:
    return marked(_found(batch, selector).rows, len(batch))


def _rows_that_fit(batch: RowBatch, test: Test) -> Mask:
    if test.pattern:
        rows, value_ids, distinct = _numbered_values(batch, test.selector)
        fits = list(map(bool, map(re.compile(test.pattern).fullmatch, distinct)))
        if any(fits):
            return marked(rows[np.array(fits)[value_ids]], len(batch))
    return np.zeros(len(batch), bool)


@once_per_batch
def _numbered_values(batch: RowBatch, selector: Selector) -> tuple[Numbers, Numbers, list[str]]:
    """The row of each value, its index among the distinct ones, and those in small letters."""
    rows, values = _found(batch, selector)
    distinct, ids = numbered(values.tolist())
    return rows, ids, list(map(str.casefold, distinct))


def _found(batch: RowBatch, selector: Selector) -> Found:
    if batch.is_own(selector):
        return repeated_values(batch, selector)
    moved, rows = batch.moved_to(selector)
    found = repeated_values(moved, selector)
    return Found(rows[found.rows], found.values)


def _value(batch: RowBatch, selector: Selector) -> Texts:
    if batch.is_own(selector):
        return own_values(batch, selector)
    moved, rows = batch.moved_to(selector)
    return Found(rows, own_values(moved, selector)).without_empty().firsts(len(batch))


def _compares(comparison: str, left: str, right: str) -> bool:
    if comparison in ("less than", "more than") and all(
        re.fullmatch(NUMBER, x) for x in (left, right)
    ):
        return _COMPARE[comparison](float(left), float(right))
    return bool(left and right) and _COMPARE[comparison](left.lower(), right.lower())
