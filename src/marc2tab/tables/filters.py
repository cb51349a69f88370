"""Which rows of a batch pass the tests of `where` and `unless`."""

import operator
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from marc2tab.tables.batches import RowBatch, once_per_batch
from marc2tab.tables.cells import own_values, repeated_values
from marc2tab.tables.column_model import Filter, Match, Test
from marc2tab.tables.selectors import Selector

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


def passing(batch: RowBatch, filters: Sequence[Filter], siblings: Siblings) -> set[int]:
    rows = set(range(len(batch)))
    for one in filters:
        if rows:
            holding = set[int]().union(*(_matching(batch, m, siblings) for m in one.matches))
            rows = rows - holding if one.negated else rows & holding
    return rows


def first_of_each_row(rows: Sequence[int], values: Sequence[str], count: int) -> list[str]:
    firsts = [""] * count
    for row, value in zip(reversed(rows), reversed(values), strict=True):
        if value:
            firsts[row] = value
    return firsts


def _matching(batch: RowBatch, match: Match, siblings: Siblings) -> set[int]:
    rows = _where_all_hold(batch, match.tests)
    if not (match.occurrence and batch.tag and rows):
        return rows
    extreme = min if match.occurrence == "first" else max
    best: dict[int, int] = {}
    for other in (batch, *siblings()):
        positions = _positions(other)
        for row in _where_all_hold(other, match.tests):
            record, position = other.records[row], positions[row]
            best[record] = extreme(best.get(record, position), position)
    positions = _positions(batch)
    return {row for row in rows if best[batch.records[row]] == positions[row]}


def _positions(batch: RowBatch) -> list[int]:
    return [field.position for field in (batch.regular_fields() if batch.is_880 else batch.fields)]


def _where_all_hold(batch: RowBatch, tests: Sequence[Test]) -> set[int]:
    """Tests of one tag must hold in one field, unless they all allow for its absence."""
    rows: set[int] | None = None
    for holding in _each_holding(batch, tests):
        if not (rows := holding if rows is None else rows & holding):
            break
    return set(range(len(batch))) if rows is None else rows


def _each_holding(batch: RowBatch, tests: Sequence[Test]) -> Iterator[set[int]]:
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
            yield {rows[row] for row in _where_all_hold(moved, together)}


def _holding(batch: RowBatch, test: Test) -> set[int]:
    """A test looks at every occurrence of a repeated field or subfield."""
    if test.other:
        pairs = list(zip(_value(batch, test.selector), _value(batch, test.other), strict=True))
        holds = {pair: _compares(test.comparison, *pair) for pair in set(pairs)}
        return {row for row, pair in enumerate(pairs) if holds[pair]}
    rows: set[int] = set()
    if "present" in test.values:
        rows = _rows_with(batch, test.selector)
    elif test.pattern:
        fits, by_value = re.compile(test.pattern).fullmatch, _rows_by_value(batch, test.selector)
        rows.update(*(own for value, own in by_value.items() if fits(value.casefold())))
    if test.allows_absence:
        return rows | (set(range(len(batch))) - _rows_with(batch, test.selector))
    return rows


@once_per_batch
def _rows_with(batch: RowBatch, selector: Selector) -> set[int]:
    return {row for row, _ in _found(batch, selector)}


@once_per_batch
def _rows_by_value(batch: RowBatch, selector: Selector) -> dict[str, list[int]]:
    rows = defaultdict(list)
    for row, value in _found(batch, selector):
        rows[value].append(row)
    return rows


def _found(batch: RowBatch, selector: Selector) -> list[tuple[int, str]]:
    if batch.is_own(selector):
        return repeated_values(batch, selector)
    moved, rows = batch.moved_to(selector)
    return [(rows[row], value) for row, value in repeated_values(moved, selector)]


def _value(batch: RowBatch, selector: Selector) -> list[str]:
    if batch.is_own(selector):
        return own_values(batch, selector)
    moved, rows = batch.moved_to(selector)
    return first_of_each_row(rows, own_values(moved, selector), len(batch))


def _compares(comparison: str, left: str, right: str) -> bool:
    if comparison in ("less than", "more than") and all(
        re.fullmatch(NUMBER, x) for x in (left, right)
    ):
        return _COMPARE[comparison](float(left), float(right))
    return bool(left and right) and _COMPARE[comparison](left.lower(), right.lower())
