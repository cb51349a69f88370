"""Which rows of a batch pass the tests of `where` and `unless`."""

import operator
import re
from collections.abc import Callable, Iterable, Sequence
from itertools import compress
from operator import and_, not_, or_

from marc2tab.tables.batches import RowBatch
from marc2tab.tables.cells import own_values, repeated_values
from marc2tab.tables.model import Filter, Match, Test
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


def passes(batch: RowBatch, filters: Sequence[Filter], siblings: Siblings) -> list[bool]:
    mask = [True] * len(batch)
    for one in filters if batch else ():
        holds = [False] * len(batch)
        for match in one.matches:
            holds = list(map(or_, holds, _matches(batch, match, siblings)))
        mask = list(map(and_, mask, map(not_, holds) if one.negated else holds))
    return mask


def first_of_each_row(rows: Sequence[int], values: Sequence[str], count: int) -> list[str]:
    firsts = [""] * count
    for row, value in zip(reversed(rows), reversed(values), strict=True):
        if value:
            firsts[row] = value
    return firsts


def _matches(batch: RowBatch, match: Match, siblings: Siblings) -> list[bool]:
    mask = _all_hold(batch, match.tests)
    if not (match.occurrence and batch.tag and any(mask)):
        return mask
    extreme = min if match.occurrence == "first" else max
    best: dict[int, int] = {}
    for other in (batch, *siblings()):
        rows = zip(other.records, _positions(other), strict=True)
        for record, position in compress(rows, _all_hold(other, match.tests)):
            best[record] = extreme(best.get(record, position), position)
    return [
        holds and best[record] == position
        for holds, record, position in zip(mask, batch.records, _positions(batch), strict=True)
    ]


def _positions(batch: RowBatch) -> list[int]:
    return [field.position for field in (batch.regular_fields() if batch.is_880 else batch.fields)]


def _all_hold(batch: RowBatch, tests: Sequence[Test]) -> list[bool]:
    """Tests of one tag must hold in one field, unless they all allow for its absence."""
    mask = [True] * len(batch)
    elsewhere: dict[str, list[Test]] = {}
    for test in tests:
        if not test.other and not batch.is_own(test.selector):
            elsewhere.setdefault(test.selector.tag, []).append(test)
        elif any(mask):
            mask = list(map(and_, mask, _holds(batch, test)))
    for together in elsewhere.values():
        if len(together) == 1 or all(test.allows_absence for test in together):
            for test in together:
                mask = list(map(and_, mask, _holds(batch, test)))
        else:
            moved, rows = batch.moved_to(together[0].selector)
            passing = set(compress(rows, _all_hold(moved, together)))
            mask = [holds and row in passing for row, holds in enumerate(mask)]
    return mask


def _holds(batch: RowBatch, test: Test) -> list[bool]:
    """A test looks at every occurrence of a repeated field or subfield."""
    if test.other:
        sides = _value(batch, test.selector), _value(batch, test.other)
        return [_compares(test.comparison, *pair) for pair in zip(*sides, strict=True)]
    if batch.is_own(test.selector):
        found = repeated_values(batch, test.selector)
    else:
        moved, rows = batch.moved_to(test.selector)
        found = [(rows[row], value) for row, value in repeated_values(moved, test.selector)]
    fits = re.compile(test.pattern).fullmatch
    fitting = {value for value in {value for _, value in found} if fits(value.casefold())}
    passing = {row for row, value in found if value in fitting}
    if test.allows_absence:
        passing |= set(range(len(batch))).difference(row for row, _ in found)
    return list(map(passing.__contains__, range(len(batch))))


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
