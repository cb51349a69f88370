"""Sorts a table's columns and tests by when they can be worked out.

What the record alone decides is *early*: a worker does it while it flattens. What needs another
table or other rows is *late*, and is done in the database. Whatever a late column reads of the
record is first put in an early column of its own, whose name starts with `_`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from marc2tab.mistakes import Location
from marc2tab.tables.column_model import (
    REGULAR_POSITION,
    THIS,
    Choice,
    Column,
    Filter,
    Match,
    Same,
    Test,
)
from marc2tab.tables.selectors import Selector


class Plan:
    def __init__(
        self,
        columns: Sequence[Column],
        filters: Sequence[Filter],
        needs: Sequence[Filter],
        *,
        reads_fields: bool,
    ) -> None:
        self.first: list[Filter] = []
        """The early tests that need no column."""
        self.late: list[Column | Filter] = []
        self._early: list[Column | Filter] = []
        self._early_needs: list[Filter] = []
        self._early_names: set[str] = set()
        self._reads_fields = reads_fields
        waiting, undone = [*filters, *needs], {column.name for column in columns}
        for column in (None, *columns):
            if column:
                self._add_column(column)
                undone.discard(column.name)
            for one in [one for one in waiting if not _columns_named(one) & undone]:
                waiting.remove(one)
                self._add_filter(one, is_need=one in needs)

    def early_operations(self, location: Location, *, with_880: bool) -> Iterator[Column | Filter]:
        yield from self._early
        # `needs` comes last, so that a bad value is reported even in a row that it leaves out.
        yield from self._early_needs
        if with_880:
            word = Selector("regular_position", "word", name="regular_position")
            yield Column(REGULAR_POSITION, "", location, (Choice((word,)),))

    def _is_early(self, selectors: Sequence[Selector]) -> bool:
        return self._reads_fields and all(
            one.reads_record or (one.kind == "column" and one.name in self._early_names)
            for one in selectors
        )

    def _add_filter(self, one: Filter, *, is_need: bool) -> None:
        if not self._is_early(one.selectors):
            self.late.append(self._late_filter(one))
        elif is_need:
            self._early_needs.append(one)
        else:
            (self._early if _columns_named(one) else self.first).append(one)

    def _add_column(self, column: Column) -> None:
        if self._is_early(column.selectors):
            self._early.append(column)
            self._early_names.add(column.name)
            return
        choices = column.choices
        leading = tuple(takewhile(lambda one: self._is_early(one.all_selectors), choices))
        late = [self._late_choice(choice) for choice in choices[len(leading) :]]
        if any(choice.all_selectors for choice in leading):
            late.insert(0, Choice((self._hoisted(*leading, quiet=column.quiet),)))
        else:
            late[:0] = map(self._late_choice, leading)
        self.late.append(replace(column, choices=tuple(late)))

    def _late_choice(self, choice: Choice) -> Choice:
        filters = choice.filters
        if choice.only_selector and choice.only_selector.reads_record:
            early = tuple(one for one in filters if self._is_early(one.selectors))
            filters = tuple(one for one in filters if one not in early)
            selector = self._hoisted(replace(choice, filters=early, steps=()))
            choice = replace(choice, selectors=(selector,), take="all")
        bare = replace(choice, template="", filters=(), steps=(), same=())
        return replace(
            choice,
            selectors=tuple(self._late_selector(one, bare) for one in choice.selectors),
            filters=tuple(map(self._late_filter, filters)),
            same=self._late_same(choice.same),
        )

    def _late_filter(self, one: Filter) -> Filter:
        return replace(one, matches=tuple(map(self._late_match, one.matches)))

    def _late_match(self, match: Match) -> Match:
        early = tuple(t for t in match.tests if all(one.reads_record for one in t.selectors))
        tests = [
            replace(
                test,
                selector=self._late_selector(test.selector),
                other=test.other and self._late_selector(test.other),
            )
            for test in match.tests
            if test not in early
        ]
        if early or match.occurrence:
            holds = Choice(text="yes", filters=(Filter((Match(early, match.occurrence),)),))
            tests.append(Test(self._hoisted(holds), ("present",)))
        return Match(tuple(tests), same=self._late_same(match.same))

    def _late_same(self, same: Same) -> Same:
        return tuple((theirs, self._late_selector(ours)) for theirs, ours in same)

    def _late_selector(self, selector: Selector, how: Choice | None = None) -> Selector:
        if not selector.reads_record:
            return selector
        return self._hoisted(replace(how or Choice(), selectors=(selector,)))

    def _hoisted(self, *choices: Choice, quiet: bool = False) -> Selector:
        name = f"_{len(self._early)}"
        self._early.append(Column(name, "", Location(Path(name)), choices, quiet=quiet))
        return Selector(name, "column", name=name)


def _columns_named(one: Filter) -> set[str]:
    return {s.name for s in one.selectors if s.kind == "column" or s.table == THIS}
