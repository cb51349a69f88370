"""Fills a column for a batch of rows: picks each value, and runs it through the steps."""

from collections import Counter
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import compress

from marc2tab.tables.batches import RowBatch
from marc2tab.tables.cells import each_distinct, own_values, repeated_values
from marc2tab.tables.column_model import EACH_OF_ONE_FIELD, TAKES_APART, Choice, Column
from marc2tab.tables.filters import Siblings, first_of_each_row, passing
from marc2tab.tables.model import FieldTable
from marc2tab.tables.punctuation import joiner
from marc2tab.tables.raw import ProblemRow
from marc2tab.tables.selectors import VALUE, Selector
from marc2tab.tables.steps import BadValue, Step, apply_steps
from marc2tab.tables.tags import ALTERNATE_SCRIPT

Found = list[tuple[int, str]]
"""Values, each with the index of its row. A row may have several, or none."""


class ColumnFiller:
    def __init__(self, table: FieldTable, numbers: Sequence[int], siblings: Siblings) -> None:
        self._table, self._numbers, self._siblings = table, numbers, siblings
        self._row_tags = table.row_tags
        self.problems: list[ProblemRow] = []

    def filled(self, batch: RowBatch, column: Column) -> RowBatch:
        """The batch with the column. A row that has several values is repeated for each."""
        if not any(choice.take in TAKES_APART for choice in column.choices):
            batch.cells[column.name] = self._one_value_each(batch, column)
            return batch
        found = self._several_values(batch, column)
        found += ((row, "") for row in set(range(len(batch))).difference(row for row, _ in found))
        found.sort(key=lambda one: one[0])
        if len(found) > len(batch):
            batch = batch.take([row for row, _ in found])
        batch.cells[column.name] = [value for _, value in found]
        return batch

    def _one_value_each(self, batch: RowBatch, column: Column) -> list[str]:
        cells = [""] * len(batch)
        for choice in column.choices:
            if all(cells):
                break
            values, is_first = self._chosen(batch, choice), not any(cells)
            if not any(values):
                continue
            if not is_first:
                values = ["" if cell else value for cell, value in zip(cells, values, strict=True)]
            values = self._stepped(batch, range(len(batch)), values, choice)
            cells = values if is_first else list(map(max, cells, values))
        return self._stepped(batch, range(len(batch)), cells, column)

    def _several_values(self, batch: RowBatch, column: Column) -> Found:
        """The values of the first choice that gives a row any, each once."""
        found: Found = []
        settled: set[int] = set()
        for choice in column.choices:
            candidates = [one for one in self._candidates(batch, choice) if one[0] not in settled]
            if choice.take == "first usable":
                candidates = _first_usable(candidates, (*choice.steps, *column.steps))
            chosen = self._each_stepped(batch, candidates, choice)
            settled.update(row for row, _ in chosen)
            found += chosen
        return list(dict.fromkeys(self._each_stepped(batch, found, column)))

    def _each_stepped(self, batch: RowBatch, found: Found, owner: Choice | Column) -> Found:
        rows = [row for row, _ in found]
        values = self._stepped(batch, rows, [value for _, value in found], owner)
        return [one for one in zip(rows, values, strict=True) if one[1]]

    def _candidates(self, batch: RowBatch, choice: Choice) -> Found:
        if choice.take not in TAKES_APART:
            return [one for one in enumerate(self._chosen(batch, choice)) if one[1]]
        (selector,) = choice.selectors
        source, rows = self._source(batch, selector, choice)
        if not (kept := self._passing(source, choice)):
            return []
        found = [one for one in repeated_values(source, selector) if one[0] in kept]
        if selector.kind == "positions":
            found = [(row, sign) for row, signs in found for sign in signs if sign not in " |#"]
        if choice.take == EACH_OF_ONE_FIELD:
            firsts = {rows[row]: row for row, _ in reversed(found)}
            found = [(row, value) for row, value in found if firsts[rows[row]] == row]
        return [(rows[row], value) for row, value in found]

    def _chosen(self, batch: RowBatch, choice: Choice) -> list[str]:
        if choice.take == "count":
            counts = Counter(
                row for row, _ in self._candidates(batch, replace(choice, take="each"))
            )
            return [str(counts[row]) for row in range(len(batch))]
        if len(choice.selectors) == 1 and not choice.template:
            return self._selected(batch, choice.selectors[0], choice)
        if not (kept := self._passing(batch, choice)):
            return [""] * len(batch)
        unfiltered = replace(choice, filters=())
        rows = zip(
            *(self._selected(batch, one, unfiltered) for one in choice.selectors), strict=True
        )
        if not choice.selectors:
            values = [choice.text] * len(batch)
        elif choice.template:
            values = [choice.template.format(*row) if all(row) else "" for row in rows]
        else:
            joined = joiner(choice.join)
            values = [joined(list(filter(None, row))) for row in rows]
        return _only_in(kept, values)

    def _source(
        self, batch: RowBatch, selector: Selector, choice: Choice
    ) -> tuple[RowBatch, Sequence[int]]:
        """The fields that the selector reads, and for each the row that reads it."""
        if batch.is_own(selector) and not (choice.take == "all fields" and selector.tag):
            return batch, range(len(batch))
        tested = (one for test in choice.filters for one in test.selectors)
        return batch.moved_to(selector, [one.name for one in tested if one.kind == "column"])

    def _selected(self, batch: RowBatch, selector: Selector, choice: Choice) -> list[str]:
        source, rows = self._source(batch, selector, choice)
        if not (kept := self._passing(source, choice)):
            return [""] * len(batch)
        values = _only_in(kept, own_values(source, selector, choice, kept))
        if source is batch:
            return values
        if choice.take != "all fields":
            return first_of_each_row(rows, values, len(batch))
        gathered: list[list[str]] = [[] for _ in batch.records]
        for row, value in compress(zip(rows, values, strict=True), values):
            gathered[row].append(value)
        return list(map(joiner(choice.join), gathered))

    def _passing(self, batch: RowBatch, choice: Choice) -> Collection[int]:
        if not choice.filters:
            return range(len(batch))
        siblings = self._siblings if batch.tag in self._row_tags else list
        return passing(batch, choice.filters, siblings)

    def _stepped(
        self, batch: RowBatch, rows: Sequence[int], values: list[str], owner: Choice | Column
    ) -> list[str]:
        failures: dict[str, BadValue] = {}

        def stepped(value: str) -> str:
            try:
                return apply_steps(owner.steps, value)
            except BadValue as bad:
                # Its traceback would keep the whole shard in memory.
                failures[value] = bad.with_traceback(None)
                return ""

        results = each_distinct(values, stepped) if owner.steps else values
        for row, value in zip(rows, values, strict=True) if failures and not owner.quiet else ():
            if value in failures:
                self.report(batch, row, owner.first_selector, value, failures[value])
        return results

    def report(
        self, batch: RowBatch, row: int, selector: Selector, value: str, bad: BadValue
    ) -> None:
        position = batch.fields[row].position if batch.tag else None
        record, label = self._numbers[batch.records[row]], self._label(batch, selector)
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


def _only_in(rows: Collection[int], values: list[str]) -> list[str]:
    """The values, with those of all other rows emptied."""
    if len(rows) == len(values):
        return values
    kept = [""] * len(values)
    for row in rows:
        kept[row] = values[row]
    return kept


def _first_usable(candidates: Found, steps: Sequence[Step]) -> Found:
    """Each row's first value that the steps can use. If none, all, so that they are reported."""
    usable: dict[int, str] = {}
    for row, value in candidates:
        with suppress(BadValue):
            if row not in usable and apply_steps(steps, value):
                usable[row] = value
    return [*usable.items(), *(one for one in candidates if one[0] not in usable)]
