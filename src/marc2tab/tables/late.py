"""Writes the SQL for what a YAML table takes from other tables and rows, and for any table's key.

The query is a chain of layers, each of which adds a column to the one before or drops rows from
it. Steps stay Python: the database calls them back.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from string import Formatter

from marc2tab.tables.filters import NUMBER
from marc2tab.tables.layers import Layers, ordering
from marc2tab.tables.model import THIS, Choice, Column, Filter, Match, Same, Test, YamlTable
from marc2tab.tables.punctuation import joiner
from marc2tab.tables.selectors import Selector
from marc2tab.tables.sql import FAILED, PARTS_APART, literal, quoted
from marc2tab.tables.steps import Step

CallSteps = Callable[[Sequence[Step], str], str]
"""Gives the SQL that applies steps to an expression."""
Bound = dict[str, str]
"""The tables of which one row is being looked at, each with its alias."""
_RANK = "_rank"
_OPERATORS = {"same as": "=", "other than": "<>", "less than": "<", "more than": ">"}


class LateColumns:
    def __init__(self, table: YamlTable, layers: Layers, call_steps: CallSteps) -> None:
        self._table, self._layers, self._call_steps = table, layers, call_steps
        self._reads = {one.name: one for one in table.reads}

    def add(self, operation: Column | Filter) -> None:
        if any(one.table == THIS or one.kind == "row_number" for one in operation.selectors):
            self._layers.add_rank(_RANK)
        if isinstance(operation, Filter):
            self._layers.keep(self._passes([operation], {}))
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
        value = f"coalesce({', '.join(options)})"
        value = self._stepped(value, column)
        self._layers.define(column.name, value)

    def _stepped(self, value: str, owner: Choice | Column) -> str:
        if not (steps := owner.steps):
            return value
        given = self._layers.extend(value)
        result = self._layers.extend(self._call_steps(steps, given))
        failed = f"starts_with({result}, {FAILED})"
        if not owner.quiet and any(step.checks for step in steps):
            told = (f"nullif(split_part({result}, {FAILED}, {part}), '')" for part in (2, 3, 4))
            self._layers.report(failed, given, *told)
        return f"CASE WHEN NOT {failed} THEN {result} END"

    def _value(self, choice: Choice) -> str:
        only = choice.selectors[0] if len(choice.selectors) == 1 and not choice.template else None
        filters = list(choice.filters)
        if only and only.kind == "table":
            inner = [one for one in filters if only.table in (s.table for s in one.selectors)]
            filters = [one for one in filters if one not in inner]
            value = self._picked(only, choice, inner, {})
        elif only and only.kind == "row_number":
            value = self._row_number(choice, self._passes(filters, {}))
        else:
            value = self._assembled(choice)
        return f"CASE WHEN {self._passes(filters, {})} THEN {value} END" if filters else value

    def _assembled(self, choice: Choice) -> str:
        parts = [self._cell(selector, {}, choice) for selector in choice.selectors]
        if choice.template:
            texts = (literal(text) for text, *_ in Formatter().parse(choice.template))
            slots = (slot is not None for _, slot, *_ in Formatter().parse(choice.template))
            cells = iter(parts)
            pieces = [
                f"{t} || {next(cells)}" if s else t for t, s in zip(texts, slots, strict=True)
            ]
            return f"({' || '.join(pieces)})"
        if len(parts) < 2:
            return parts[0] if parts else literal(choice.text)
        if not choice.join.strip():
            return f"nullif(concat_ws({literal(choice.join)}, {', '.join(parts)}), '')"
        return self._joined(f"concat_ws({PARTS_APART}, {', '.join(parts)})", choice.join)

    def _joined(self, parts: str, join: str, *, once: bool = False) -> str:
        return self._call_steps([Step(partial(_join, join, once))], parts)

    def _row_number(self, choice: Choice, counted: str) -> str:
        alike = [*self._layers.record, counted, *(self._cell(one, {}) for _, one in choice.same)]
        order = [*ordering(choice.order, self._layers.cell), f"t.{_RANK}"]
        window = f"PARTITION BY {', '.join(alike)} ORDER BY {', '.join(order)}"
        return f"(row_number() OVER ({window}))::TEXT"

    def _cell(self, selector: Selector, bound: Bound, choice: Choice | None = None) -> str:
        """The selector's one value for the row, as text."""
        if selector.kind == "row_number":
            return self._row_number(choice or Choice(), "true")
        if selector.kind != "table":
            is_own = selector.kind == "column"
            return f"{self._layers.cell(selector.name, inherited=not is_own)}::TEXT"
        if selector.table in bound:
            return f"{self._cell_of(selector.table, bound[selector.table], selector.name)}::TEXT"
        how = choice or Choice()
        take = how.take if how.take != "all" else "first"
        return self._picked(selector, Choice(take=take, same=how.same, order=how.order), [], bound)

    def _cell_of(self, table: str, alias: str, name: str) -> str:
        if not name:
            return "'present'"
        return self._layers.cell(name, alias) if table == THIS else f"{alias}.{quoted(name)}"

    def _rows_of(self, table: str, same: Same, bound: Bound) -> tuple[str, Bound]:
        """`FROM … WHERE …` for the rows of that table that go with this row."""
        alias = f"o{len(bound)}"
        columns = self._table.provenance if table == THIS else self._reads[table].provenance
        links = (
            [f"{alias}.record = t.record"] if "record" in columns and self._layers.record else []
        )
        equal = "IS NOT DISTINCT FROM" if table == THIS else "="
        for theirs, ours in same:
            links.append(
                f"{self._cell_of(table, alias, theirs)}::TEXT {equal} {self._cell(ours, bound)}"
            )
        rows = self._layers.ranked if table == THIS else quoted(table)
        return f"FROM {rows} AS {alias} WHERE {' AND '.join(links) or 'true'}", bound | {
            table: alias
        }

    def _picked(self, selector: Selector, choice: Choice, tests: list[Filter], bound: Bound) -> str:
        table, take = selector.table, choice.take
        rows, bound = self._rows_of(table, choice.same, bound)
        cell_of = partial(self._cell_of, table, bound[table])
        value = f"{cell_of(selector.name)}::TEXT"
        rows += f" AND {value} NOTNULL AND {self._passes(tests, bound)}"
        if table == THIS:
            places, keys = [_RANK], choice.order
        else:
            other = self._reads[table]
            places = [n for n in ("position", "subfield_position") if n in other.provenance]
            keys = choice.order or tuple(
                k for k in other.sort_keys if k.column in other.column_names
            )
        if take.startswith("nearest"):
            shared = [n for n in places if n == _RANK or n in self._table.provenance] or ["0"]
            theirs, ours = (
                ", ".join(f"coalesce({alias}.{n}, 0)" if n != "0" else n for n in shared)
                for alias in (bound[table], "t")
            )
            rows += f" AND [{theirs}] {'<' if take == 'nearest above' else '>'} [{ours}]"
        order = ", ".join(
            [*ordering(keys, cell_of), *(f"{bound[table]}.{n}" for n in places), value]
        )
        if take == "all":
            parts = f"(SELECT string_agg({value}, {PARTS_APART} ORDER BY {order}) {rows})"
            return self._joined(parts, choice.join, once=True)
        pick = {"each": f"list(DISTINCT {value})", "count": "count(*)::TEXT"}.get(take)
        end = "last" if take in ("last", "nearest above") else "first"
        return f"(SELECT {pick or f'{end}({value} ORDER BY {order})'} {rows})"

    def _passes(self, filters: Sequence[Filter], bound: Bound) -> str:
        passing = []
        for one in filters:
            either = " OR ".join(self._matches(match, bound) for match in one.matches)
            passing.append(f"{'NOT ' if one.negated else ''}coalesce({either}, false)")
        return f"({' AND '.join(passing) or 'true'})"

    def _matches(self, match: Match, bound: Bound) -> str:
        by_table: dict[str, list[Test]] = {}
        for test in match.tests:
            unbound = (one.table for one in test.selectors if one.table and one.table not in bound)
            by_table.setdefault(next(unbound, ""), []).append(test)
        holding = [self._holds(test, bound) for test in by_table.pop("", [])]
        for table, tests in by_table.items():
            holding += self._hold_in(table, tests, match.same, bound)
        return f"({' AND '.join(holding) or 'true'})"

    def _hold_in(self, table: str, tests: list[Test], same: Same, bound: Bound) -> Iterator[str]:
        """Tests of one table must hold in one of its rows, unless they all allow for absence."""
        rows, bound = self._rows_of(table, same, bound)
        if all(test.allows_absence for test in tests):
            for test in tests:
                filled = f"{rows} AND {self._cell(test.selector, bound)} NOTNULL"
                fitting = f" OR EXISTS ({filled} AND {self._holds(test, bound)})"
                yield f"(NOT EXISTS ({filled}){fitting if len(test.values) > 1 else ''})"
            return
        negated = any(not test.selector.name and test.values == ("absent",) for test in tests)
        holding = (self._holds(t, bound) for t in tests if t.selector.name or not t.selector.table)
        yield f"{'NOT ' if negated else ''}EXISTS ({' AND '.join([rows, *holding])})"

    def _holds(self, test: Test, bound: Bound) -> str:
        cell = self._cell(test.selector, bound)
        if test.other:
            return _compared(test.comparison, cell, self._cell(test.other, bound))
        options = [f"{cell} IS NULL"] if test.allows_absence else []
        if "present" in test.values:
            options.append(f"{cell} NOTNULL")
        elif test.pattern:
            folded = f"replace(lower({cell}), 'ß', 'ss')"
            options.append(f"regexp_full_match({folded}, {literal(test.pattern)})")
        return f"({' OR '.join(options)})"


def _compared(comparison: str, left: str, right: str) -> str:
    if comparison == "contains":
        return f"contains(lower({left}), lower({right}))"
    operator = _OPERATORS[comparison]
    as_text = f"lower({left}) {operator} lower({right})"
    if operator in ("=", "<>"):
        return as_text
    numbers = " AND ".join(
        f"regexp_full_match({side}, {literal(NUMBER)})" for side in (left, right)
    )
    as_numbers = f"try_cast({left} AS DOUBLE) {operator} try_cast({right} AS DOUBLE)"
    return f"CASE WHEN {numbers} THEN {as_numbers} ELSE {as_text} END"


def _join(join: str, once: bool, parts: str) -> str:
    texts = parts.split("\x1f")
    return joiner(join)(list(dict.fromkeys(texts)) if once else texts)
