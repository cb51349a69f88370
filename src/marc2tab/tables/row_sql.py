"""SQL expressions for one row of a YAML table: its cells, other tables' cells, and its tests."""

from collections.abc import Iterator, Sequence
from functools import partial

from marc2tab.tables.column_model import THIS, Choice, Filter, Match, Same, SortKey, Test
from marc2tab.tables.filters import NUMBER
from marc2tab.tables.layers import PLACES, RANK, Layers, ordering
from marc2tab.tables.model import YamlTable
from marc2tab.tables.selectors import Selector
from marc2tab.tables.sql import PARTS_APART, literal, quoted

Bound = dict[str, str]
"""The tables that enclosing subqueries already read, each with its alias."""
_OPERATORS = {"same as": "=", "other than": "<>", "less than": "<", "more than": ">"}
_FIRST = Choice(take="first")


class RowSql:
    """The row is called `t`. Other tables are read by correlated subqueries."""

    def __init__(self, table: YamlTable, layers: Layers) -> None:
        self._table, self._layers = table, layers
        self._reads = {one.name: one for one in table.reads}

    def cell(self, selector: Selector, bound: Bound, how: Choice = _FIRST) -> str:
        """The selector's one value for the row, as text."""
        if selector.kind == "row_number":
            return self.row_number(how, "true")
        if selector.kind != "table":
            return f"{self._layers.cell(selector.name, inherited=selector.kind != 'column')}::TEXT"
        if selector.table in bound:
            return f"{self._cell_of(selector.table, bound, selector.name)}::TEXT"
        take = "first" if how.take == "all" else how.take
        return self.picked(selector, Choice(take=take, same=how.same, order=how.order), bound)

    def row_number(self, how: Choice, is_counted: str) -> str:
        alike = [*self._layers.record, is_counted, *(self.cell(one, {}) for _, one in how.same)]
        order = [*ordering(how.order, self._layers.cell), f"t.{RANK}"]
        window = f"PARTITION BY {', '.join(alike)} ORDER BY {', '.join(order)}"
        return f"(row_number() OVER ({window}))::TEXT"

    def picked(self, selector: Selector, how: Choice, bound: Bound) -> str:
        """A subquery for another table's column: a list for `each`, joined text for `all`."""
        table = selector.table
        rows, bound = self._rows_of(table, how.same, bound)
        value = self.cell(selector, bound)
        rows += f" AND {value} NOTNULL AND {self.passes(how.filters, bound)}"
        places, own_order = self._order_of(table)
        if how.take.startswith("nearest"):
            shared = [name for name in places if name in (RANK, *self._table.provenance)]
            side = "<" if how.take == "nearest above" else ">"
            rows += f" AND {_place(bound[table], shared)} {side} {_place('t', shared)}"
        keys = ordering(how.order or own_order, partial(self._cell_of, table, bound))
        order = ", ".join([*keys, *(f"{bound[table]}.{name}" for name in places), value])
        picks = {
            "all": f"string_agg({value}, {PARTS_APART} ORDER BY {order})",
            "each": f"list(DISTINCT {value})",
            "count": "count(*)::TEXT",
            **dict.fromkeys(("first", "nearest below"), f"first({value} ORDER BY {order})"),
            **dict.fromkeys(("last", "nearest above"), f"last({value} ORDER BY {order})"),
        }
        return f"(SELECT {picks[how.take]} {rows})"

    def passes(self, filters: Sequence[Filter], bound: Bound) -> str:
        passing = []
        for one in filters:
            either = " OR ".join(self._matches(match, bound) for match in one.matches)
            passing.append(f"{'NOT ' if one.negated else ''}coalesce({either}, false)")
        return _all_of(passing)

    def _order_of(self, table: str) -> tuple[list[str], Sequence[SortKey]]:
        """The columns that give a row's place in the table, and the table's own `order`."""
        if table == THIS:
            return [RANK], ()
        other = self._reads[table]
        keys = [key for key in other.sort_keys if key.column in other.column_names]
        return [name for name in PLACES if name in other.provenance], keys

    def _cell_of(self, table: str, bound: Bound, name: str) -> str:
        if not name:
            return "'present'"
        alias = bound[table]
        return self._layers.cell(name, alias) if table == THIS else f"{alias}.{quoted(name)}"

    def _rows_of(self, table: str, same: Same, bound: Bound) -> tuple[str, Bound]:
        """`FROM … WHERE …` for the rows of that table that go with this row."""
        alias, is_this = f"o{len(bound)}", table == THIS
        inner = bound | {table: alias}
        equal = "IS NOT DISTINCT FROM" if is_this else "="
        links = [
            f"{self._cell_of(table, inner, theirs)}::TEXT {equal} {self.cell(ours, bound)}"
            for theirs, ours in same
        ]
        if self._layers.record and (is_this or "record" in self._reads[table].provenance):
            links.append(f"{alias}.record = t.record")
        rows = self._layers.ranked if is_this else quoted(table)
        return f"FROM {rows} AS {alias} WHERE {_all_of(links)}", inner

    def _matches(self, match: Match, bound: Bound) -> str:
        by_table: dict[str, list[Test]] = {}
        for test in match.tests:
            unbound = (one.table for one in test.selectors if one.table and one.table not in bound)
            by_table.setdefault(next(unbound, ""), []).append(test)
        holding = [self._holds(test, bound) for test in by_table.pop("", [])]
        for table, tests in by_table.items():
            holding += self._hold_in(table, tests, match.same, bound)
        return _all_of(holding)

    def _hold_in(self, table: str, tests: list[Test], same: Same, bound: Bound) -> Iterator[str]:
        """Tests of one table must hold in one of its rows, unless they all allow for absence."""
        rows, bound = self._rows_of(table, same, bound)
        if all(test.allows_absence for test in tests):
            for test in tests:
                filled = f"{rows} AND {self.cell(test.selector, bound)} NOTNULL"
                fitting = f" OR EXISTS ({filled} AND {self._holds(test, bound)})"
                yield f"(NOT EXISTS ({filled}){fitting if len(test.values) > 1 else ''})"
            return
        of_table = [test for test in tests if test.selector.table and not test.selector.name]
        negation = "NOT " if any(test.allows_absence for test in of_table) else ""
        holding = [self._holds(test, bound) for test in tests if test not in of_table]
        yield f"{negation}EXISTS ({rows} AND {_all_of(holding)})"

    def _holds(self, test: Test, bound: Bound) -> str:
        cell = self.cell(test.selector, bound)
        if test.other:
            return _compared(test.comparison, cell, self.cell(test.other, bound))
        options = [f"{cell} IS NULL"] if test.allows_absence else []
        if "present" in test.values:
            options.append(f"{cell} NOTNULL")
        elif test.pattern:
            # The pattern is casefolded, which differs from lower() in these letters.
            folded = f"replace(replace(lower({cell}), 'ß', 'ss'), 'ς', 'σ')"
            options.append(f"regexp_full_match({folded}, {literal(test.pattern)})")
        return f"({' OR '.join(options)})"


def _all_of(conditions: Sequence[str]) -> str:
    return f"({' AND '.join(conditions) or 'true'})"


def _place(alias: str, columns: Sequence[str]) -> str:
    return f"[{', '.join(f'coalesce({alias}.{name}, 0)' for name in columns) or 0}]"


def _compared(comparison: str, left: str, right: str) -> str:
    if comparison == "contains":
        return f"contains(lower({left}), lower({right}))"
    operator = _OPERATORS[comparison]
    as_text = f"lower({left}) {operator} lower({right})"
    if operator in ("=", "<>"):
        return as_text
    numbers = _all_of([f"regexp_full_match({side}, {literal(NUMBER)})" for side in (left, right)])
    as_numbers = f"try_cast({left} AS DOUBLE) {operator} try_cast({right} AS DOUBLE)"
    return f"CASE WHEN {numbers} THEN {as_numbers} ELSE {as_text} END"
