"""Fills a column for a batch of rows: picks each value, and runs it through the steps."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from operator import itemgetter

import numpy as np

from marc2tab.tables.batches import RowBatch
from marc2tab.tables.cells import own_values, repeated_values
from marc2tab.tables.column_model import EACH_OF_ONE_FIELD, TAKES_APART, Choice, Column
from marc2tab.tables.filters import Siblings, passing
from marc2tab.tables.model import FieldTable
from marc2tab.tables.punctuation import joiner
from marc2tab.tables.raw import ProblemRow
from marc2tab.tables.selectors import VALUE, Selector
from marc2tab.tables.steps import BadValue, Step, apply_steps
from marc2tab.tables.tags import ALTERNATE_SCRIPT
from marc2tab.tables.vectors import (
    NOTHING,
    Found,
    Mask,
    Numbers,
    constant,
    each_distinct,
    has_any,
    is_filled,
    marked,
    starts_run,
    texts,
)


class ColumnFiller:
    def __init__(self, table: FieldTable, numbers: Numbers, siblings: Siblings) -> None:
        self._table, self._numbers, self._siblings = table, numbers, siblings
        self._row_tags = table.row_tags
        self.problems: list[ProblemRow] = []

    def filled(self, batch: RowBatch, column: Column) -> RowBatch:
        """The batch with the column. A row that has several values is repeated for each."""
        found = self._stepped(batch, self._of_first_choice(batch, column), column)
        if any(choice.take in TAKES_APART for choice in column.choices):
            found = _each_once(found)
            sizes = np.bincount(found.rows, minlength=len(batch))
            if has_any(sizes > 1):
                rows = np.arange(len(batch)).repeat(np.maximum(sizes, 1))
                batch, found = batch.take(rows), Found(sizes[rows].nonzero()[0], found.values)
        batch.cells[column.name] = cells = constant("", len(batch))
        cells[found.rows] = found.values
        return batch

    def _of_first_choice(self, batch: RowBatch, column: Column) -> Found:
        """For each row, the values of the first choice that gives it any."""
        parts: list[Found] = []
        is_open = np.ones(len(batch), bool)
        for choice in column.choices:
            if not has_any(is_open):
                break
            candidates = self._candidates(batch, choice, is_open)
            if not len(candidates.rows):
                continue
            if choice.take == "first usable":
                candidates = _first_usable(candidates, (*choice.steps, *column.steps))
            parts.append(self._stepped(batch, candidates, choice))
            is_open[parts[-1].rows] = False
        return _in_order_of_rows(parts)

    def _candidates(self, batch: RowBatch, choice: Choice, wanted: Mask) -> Found:
        """What the choice finds for the wanted rows, before any steps. No value is empty."""
        if choice.take == "count":
            found = self._candidates(batch, replace(choice, take="each"), wanted)
            counts = np.bincount(found.rows, minlength=len(batch))
            return Found(wanted.nonzero()[0], texts(map(str, counts[wanted].tolist())))
        if selector := choice.only_selector:
            return self._selected(batch, selector, choice, wanted)
        if not has_any(wanted := wanted & self._passing(batch, choice)):
            return NOTHING
        (rows,) = wanted.nonzero()
        if not choice.selectors:
            return Found(rows, constant(choice.text, len(rows))) if choice.text else NOTHING
        unfiltered = replace(choice, filters=())
        columns = (self._selected(batch, one, unfiltered, wanted) for one in choice.selectors)
        parts = zip(*(one.firsts(len(batch))[rows].tolist() for one in columns), strict=True)
        if choice.template:
            values = [choice.template.format(*row) if all(row) else "" for row in parts]
        else:
            joined = joiner(choice.join)
            values = [joined(list(filter(None, row))) for row in parts]
        return Found(rows, texts(values)).without_empty()

    def _selected(self, batch: RowBatch, selector: Selector, choice: Choice, wanted: Mask) -> Found:
        source, rows = self._source(batch, selector, choice)
        if not has_any(kept := self._passing(source, choice) & wanted[rows]):
            return NOTHING
        if choice.take in TAKES_APART:
            found = _taken_apart(source, selector, choice, kept, rows)
            return Found(rows[found.rows], found.values)
        values = own_values(source, selector, choice, kept)
        found = Found(rows, values).only(kept).without_empty()
        if source is batch:
            return found
        if choice.take != "all fields":
            return found.only(starts_run(found.rows))
        joined = joiner(choice.join)
        by_row = groupby(_pairs(found), itemgetter(0))
        return Found.of((row, joined([value for _, value in own])) for row, own in by_row)

    def _source(
        self, batch: RowBatch, selector: Selector, choice: Choice
    ) -> tuple[RowBatch, Numbers]:
        """The fields that the selector reads, and for each the row that reads it."""
        if batch.is_own(selector) and not (choice.take == "all fields" and selector.tag):
            return batch, np.arange(len(batch))
        tested = (one for test in choice.filters for one in test.selectors)
        return batch.moved_to(selector, [one.name for one in tested if one.kind == "column"])

    def _passing(self, batch: RowBatch, choice: Choice) -> Mask:
        siblings = self._siblings if batch.tag in self._row_tags else list
        return passing(batch, choice.filters, siblings)

    def _stepped(self, batch: RowBatch, found: Found, owner: Choice | Column) -> Found:
        """What the steps make of the values, without those that they empty or reject."""
        if not (owner.steps and len(found.rows)):
            return found
        failures: dict[str, BadValue] = {}

        def stepped(value: str) -> str:
            try:
                return apply_steps(owner.steps, value)
            except BadValue as bad:
                # Its traceback would keep the whole shard in memory.
                failures[value] = bad.with_traceback(None)
                return ""

        results = each_distinct(found.values, stepped)
        is_kept = is_filled(results)
        for row, value in _pairs(found.only(~is_kept)) if failures and not owner.quiet else ():
            if value in failures:
                self.report(batch, row, owner.first_selector, value, failures[value])
        return Found(found.rows, results).only(is_kept)

    def report(
        self, batch: RowBatch, row: int, selector: Selector, value: str, bad: BadValue
    ) -> None:
        position = int(batch.fields.positions[row]) if batch.tag else None
        record, label = int(self._numbers[batch.records[row]]), self._label(batch, selector)
        self.problems.append(
            ProblemRow(record, position, label, value, bad.kind, bad.message, bad.code_list)
        )

    def _label(self, batch: RowBatch, selector: Selector) -> str:
        """Where a value stands in the record, as a cataloguer would say it: `022$a`."""
        tag = ALTERNATE_SCRIPT if batch.is_880 else batch.tag
        if selector.kind == "column":
            named = (one for one in self._table.early_columns if one.name == selector.name)
            return self._label(batch, next(named).first_selector)
        if selector.tag:
            return (
                selector.text[:3] + selector.text[5:] if len(selector.tag) == 5 else selector.text
            )
        if selector.kind != "word":
            return tag + selector.text
        if selector != VALUE:
            return tag if selector.name == "tag" else f"{tag} {selector.text}"
        if batch.code:
            return f"{tag}${batch.code}"
        sources = (source.selector for source in self._table.sources)
        return next((one.text for one in sources if one.tag == tag), tag)


def _taken_apart(
    source: RowBatch, selector: Selector, choice: Choice, kept: Mask, readers: Numbers
) -> Found:
    """Each subfield or code of the kept fields. `readers` has the row that reads each field."""
    found = repeated_values(source, selector)
    found = found.only(kept[found.rows])
    if selector.kind == "positions":
        signs = ((row, sign) for row, signs in _pairs(found) for sign in signs)
        found = Found.of(one for one in signs if one[1] not in " |#")
    if choice.take == EACH_OF_ONE_FIELD:
        is_first = marked(found.rows[starts_run(readers[found.rows])], len(source))
        found = found.only(is_first[found.rows])
    return found


def _first_usable(candidates: Found, steps: Sequence[Step]) -> Found:
    """Each row's first value that the steps can use. If none, all, so that they are reported."""
    if not has_any(is_later := ~starts_run(candidates.rows)):
        return candidates
    is_kept = ~np.isin(candidates.rows, candidates.rows[is_later])
    for _, own in groupby(np.flatnonzero(~is_kept), candidates.rows.__getitem__):
        places = list(own)
        usable = (at for at in places if _is_usable(steps, candidates.values[at]))
        is_kept[next(usable, places)] = True
    return candidates.only(is_kept)


def _is_usable(steps: Sequence[Step], value: str) -> bool:
    with suppress(BadValue):
        return bool(apply_steps(steps, value))
    return False


def _in_order_of_rows(parts: list[Found]) -> Found:
    if len(parts) < 2:
        return parts[0] if parts else NOTHING
    found = Found(*map(np.concatenate, zip(*parts, strict=True)))
    return found.only(found.rows.argsort(kind="stable"))


def _each_once(found: Found) -> Found:
    has_repeats = has_any(~starts_run(found.rows))
    return Found.of(dict.fromkeys(_pairs(found))) if has_repeats else found


def _pairs(found: Found) -> Iterable[tuple[int, str]]:
    return zip(found.rows.tolist(), found.values.tolist(), strict=True)
