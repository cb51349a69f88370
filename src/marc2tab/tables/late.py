"""Adds to a table's query the columns and tests that need other tables or rows.

Each adds one or more layers to the query. Steps run in Python, as a DuckDB function.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from string import Formatter

from marc2tab.tables.column_model import THIS, Choice, Column, Filter
from marc2tab.tables.layers import Layers
from marc2tab.tables.model import YamlTable
from marc2tab.tables.punctuation import joiner
from marc2tab.tables.row_sql import RowSql
from marc2tab.tables.selectors import Selector
from marc2tab.tables.sql import FAILED, PARTS_APART, literal
from marc2tab.tables.steps import Step

CallSteps = Callable[[Sequence[Step], str], str]
"""Gives the SQL that applies steps to an expression."""


class LateColumns:
    def __init__(self, table: YamlTable, layers: Layers, call_steps: CallSteps) -> None:
        self._layers, self._call_steps = layers, call_steps
        self._row = RowSql(table, layers)

    def add(self, operation: Column | Filter) -> None:
        if any(one.table == THIS or one.kind == "row_number" for one in operation.selectors):
            self._layers.add_rank()
        if isinstance(operation, Filter):
            self._layers.keep(self._row.passes([operation], {}))
        else:
            self._add_column(operation)

    def _add_column(self, column: Column) -> None:
        options: list[str] = []
        for choice in column.choices:
            value = self._value(choice)
            if choice.steps or choice.take == "each":
                untaken = f"coalesce({', '.join(options)}) IS NULL" if options else "true"
                value = f"CASE WHEN {untaken} THEN {value} END"
                if choice.take == "each":
                    value = self._layers.extend(f"unnest(coalesce({value}, [NULL]))")
                value = self._stepped(value, choice)
            options.append(value)
        self._layers.define(column.name, self._stepped(f"coalesce({', '.join(options)})", column))

    def _stepped(self, value: str, owner: Choice | Column) -> str:
        if not owner.steps:
            return value
        given = self._layers.extend(value)
        result = self._layers.extend(self._call_steps(owner.steps, given))
        failed = f"starts_with({result}, {FAILED})"
        if not owner.quiet and any(step.checks for step in owner.steps):
            told = (f"nullif(split_part({result}, {FAILED}, {part}), '')" for part in (2, 3, 4))
            self._layers.report(failed, given, *told)
        return f"CASE WHEN NOT {failed} THEN {result} END"

    def _value(self, choice: Choice) -> str:
        only, filters = choice.only_selector, choice.filters
        if only and only.kind == "table":
            inner = tuple(one for one in filters if only.table in (s.table for s in one.selectors))
            filters = tuple(one for one in filters if one not in inner)
            value = self._picked(only, replace(choice, filters=inner))
        elif only and only.kind == "row_number":
            value = self._row.row_number(choice, self._row.passes(filters, {}))
        else:
            value = self._assembled(choice)
        return f"CASE WHEN {self._row.passes(filters, {})} THEN {value} END" if filters else value

    def _picked(self, selector: Selector, choice: Choice) -> str:
        value = self._row.picked(selector, choice, {})
        if choice.take != "all":
            return value
        return self._call_steps([Step(partial(_join_distinct, choice.join))], value)

    def _assembled(self, choice: Choice) -> str:
        parts = [self._row.cell(selector, {}, choice) for selector in choice.selectors]
        if choice.template:
            return _filled(choice.template, parts)
        if len(parts) < 2:
            return parts[0] if parts else literal(choice.text)
        if not choice.join.strip():
            return f"nullif(concat_ws({literal(choice.join)}, {', '.join(parts)}), '')"
        parted = f"concat_ws({PARTS_APART}, {', '.join(parts)})"
        return self._call_steps([Step(partial(_join, choice.join))], parted)


def _filled(template: str, parts: Sequence[str]) -> str:
    pieces, cells = [], iter(parts)
    for text, slot, *_ in Formatter().parse(template):
        pieces += [literal(text)] if slot is None else [literal(text), next(cells)]
    return f"({' || '.join(pieces)})"


def _join(join: str, parted: str) -> str:
    return joiner(join)(parted.split("\x1f"))


def _join_distinct(join: str, parted: str) -> str:
    return joiner(join)(list(dict.fromkeys(parted.split("\x1f"))))
