"""Builds a query as a chain of WITH clauses ("layers"), with queries for its problems."""

from collections.abc import Callable, Iterable, Sequence

from marc2tab.tables.column_model import SortKey
from marc2tab.tables.model import Table, one_too_many
from marc2tab.tables.sql import literal, quoted

INHERITED = "^"
"""Starts the name of a column that comes from `for` or `rows`, which the table may redefine."""
ORIGIN_NUMBER = "_origin"
RANK = "_rank"
PLACES = ("position", "subfield_position")


class Layers:
    """In each layer, the one before is called `t`."""

    def __init__(self, table: Table, base: str, columns: Iterable[str]) -> None:
        self._table, self._layers, self._columns = table, [base], list(columns)
        self._problems: list[str] = []
        self.record = ["t.record"] if "record" in table.provenance else []
        self.ranked = ""
        """The name of the latest layer that `add_rank` made."""

    @property
    def last(self) -> str:
        return f"_layer{len(self._layers) - 1}"

    def cell(self, name: str, alias: str = "t", *, inherited: bool = False) -> str:
        if INHERITED + name in self._columns and (inherited or name not in self._columns):
            name = INHERITED + name
        return f"{alias}.{quoted(name)}"

    def define(self, name: str, value: str) -> str:
        others = f"* EXCLUDE ({quoted(name)})" if name in self._columns else "*"
        self._layers.append(f"SELECT {others}, {value} AS {quoted(name)} FROM {self.last} AS t")
        self._columns.append(name)
        return f"t.{quoted(name)}"

    def extend(self, value: str) -> str:
        """Add the expression as a column, so that it is computed once. Returns its SQL name."""
        return self.define(f"_value{len(self._layers)}", value)

    def keep(self, condition: str) -> None:
        if " OVER (" in condition:
            condition = self.extend(condition)
        self._layers.append(f"FROM {self.last} AS t WHERE {condition}")

    def add_rank(self) -> None:
        """Add the column RANK: each row's place among those of its record."""
        self.define(RANK, f"row_number() OVER ({self._window(self.record)})")
        self.ranked = self.last

    def enforce_key(self) -> None:
        """Keeps the first row of each key, and reports the others unless they are the same."""
        table = self._table
        window = self._window([self.cell(name) for name in table.key])
        cells = [self.cell(column.name) for column in table.columns if column.name not in table.key]
        differing = [
            f"CASE WHEN {cell} IS DISTINCT FROM first_value({cell}) OVER ({window}) "
            f"THEN coalesce({cell}, '') END"
            for cell in cells
        ]
        value = f"coalesce({', '.join(differing) or 'NULL::TEXT'})"
        found = self.extend(f"{{'place': row_number() OVER ({window}), 'value': {value}}}")
        bad, value = one_too_many(table), f"{found}.value"
        self.report(f"{value} NOTNULL", value, literal(bad.kind), literal(bad.message))
        self.keep(f"{found}.place = 1")

    def report(
        self, condition: str, value: str, kind: str, message: str, code_list: str = "NULL"
    ) -> None:
        record = "t.record" if self.record else "NULL::BIGINT"
        has_fields = "field" in self._table.provenance
        field = self.cell("field") if has_fields else literal(self._table.name)
        self._problems.append(
            f"SELECT {record} AS record, {field} AS field, {value} AS value, {kind} AS kind, "
            f"{message} AS message, {code_list}::TEXT AS code_list "
            f"FROM {self.last} AS t WHERE {condition}"
        )

    def rows(self) -> str:
        cells = ", ".join(f"{self.cell(n)} AS {quoted(n)}" for n in self._table.column_names)
        return f"{self._with()} SELECT {cells} FROM {self.last} AS t"

    def problems(self) -> str:
        """Empty if nothing can go wrong."""
        union = " UNION ALL ".join(self._problems)
        return union and f"FROM ({self._with()} {union})"

    def _with(self) -> str:
        return "WITH " + ", ".join(f"_layer{n} AS ({one})" for n, one in enumerate(self._layers))

    def _window(self, partition: Sequence[str]) -> str:
        """A window in the table's order. Content breaks ties, so input order never matters."""
        known = {name.removeprefix(INHERITED) for name in self._columns}
        keys = [
            key._replace(column=ORIGIN_NUMBER) if key.column == "table" else key
            for key in self._table.sort_keys
            if key.column in known
        ]
        places = [f"t.{name}" for name in PLACES if name in self._table.provenance]
        content = [
            name
            for name in self._table.column_names
            if name in known and name not in (*PLACES, "record", "node")
        ]
        order = [*ordering(keys, self.cell), *places, *map(self.cell, content), *self.record]
        return (
            f"PARTITION BY {', '.join(partition) or 'NULL'} ORDER BY {', '.join(order) or 'NULL'}"
        )


def ordering(keys: Iterable[SortKey], cell: Callable[[str], str]) -> list[str]:
    """For ORDER BY: numbers by their size, then other text, and empty cells last."""
    return [
        f"{term} {'DESC' if descending else 'ASC'} NULLS LAST"
        for name, descending in keys
        for term in (f"try_cast({cell(name)} AS DOUBLE)", cell(name))
    ]
