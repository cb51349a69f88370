"""Prepares the rows of a source for the engine: conditions applied, values checked."""

from collections.abc import Callable, Iterable
from functools import reduce
from hashlib import blake2b
from urllib.parse import quote

import pyarrow as pa
import pyarrow.compute as pc

from marc2tab.mapping.compiler import Cell, Compiled, ListMembers
from marc2tab.mapping.rules import Condition, Reference, Template
from marc2tab.mapping.syntax import SPELLINGS, as_iri, fits_datatype, is_language
from marc2tab.tables.raw import ProblemRow

ROW_NUMBER = "row number"
"""A column that is handed on with the prepared cells, if the rows have it."""
_ORIGIN = {"record": pa.int64(), "field": pa.string(), "position": pa.int64()}


class PreparedRows:
    """The rows that meet some conditions. Rules that share it share its prepared cells."""

    def __init__(self, rows: pa.Table, conditions: Iterable[Condition]) -> None:
        for condition in conditions:
            left, right = (_text(rows, side, "") for side in (condition.left, condition.right))
            rows = rows.filter((pc.equal if condition.equal else pc.not_equal)(left, right))
        self._rows = rows
        self._cells: dict[Cell, pa.Array] = {}
        self._problems: dict[Cell, list[ProblemRow]] = {}
        self._origin = {
            name: rows[name].cast(type_)
            if name in rows.schema.names
            else pa.nulls(len(rows), type_)
            for name, type_ in _ORIGIN.items()
        }

    def __len__(self) -> int:
        return len(self._rows)

    def cells(self, cells: Iterable[Cell]) -> pa.Table:
        """Those cells of every row, after the row's record, field and position."""
        columns = self._origin | {cell.name: self._prepared(cell) for cell in cells}
        if ROW_NUMBER in self._rows.schema.names:
            columns[ROW_NUMBER] = self._rows[ROW_NUMBER]
        return pa.table(columns)

    def filled(self, rule: Compiled) -> pa.Table:
        """The rows that give a triple."""
        rows = self.cells(rule.cells)
        gaps = [rows[cell.name] for cell in rule.cells if rows[cell.name].null_count]
        return rows.filter(reduce(pc.and_, map(pc.is_valid, gaps))) if gaps else rows

    def problems(self, rule: Compiled) -> list[ProblemRow]:
        for cell in rule.cells:
            self._prepared(cell)
        return [problem for cell in rule.cells for problem in self._problems.get(cell, ())]

    def _prepared(self, cell: Cell) -> pa.Array:
        if cell not in self._cells:
            self._cells[cell] = self._prepare(cell)
        return self._cells[cell]

    def _prepare(self, cell: Cell) -> pa.Array:
        if cell.purpose == "iri":
            texts = _text(self._rows, cell.template, encode=True)
            advice = "a web address or another IRI. Give the whole address, from https:// on."
            return self._checked(cell, texts, as_iri, "not an IRI", advice)
        texts = _text(self._rows, cell.template, "" if cell.purpose == "row" else None)
        if cell.purpose in ("label", "row"):
            return pa.array([text and _label(text) for text in texts.to_pylist()], pa.string())
        if cell.purpose == "language":
            advice = "a language tag such as en or pt-BR. Correct it, or look it up in a table."
            return self._checked(cell, texts, _keeping(is_language), "not a language", advice)
        if cell.purpose == "typed":
            advice = (
                f"of the datatype that the mapping gives it, as {SPELLINGS[cell.datatype][1]} is."
            )
            keep = _keeping(lambda text: fits_datatype(text, cell.datatype))
            return self._checked(cell, texts, keep, "wrong datatype", advice)
        return texts

    def _checked(
        self, cell: Cell, texts: pa.Array, mend: Callable[[str], str | None], kind: str, advice: str
    ) -> pa.Array:
        distinct = pc.unique(texts)
        mended = pa.array([text and mend(text) for text in distinct.to_pylist()], pa.string())
        cells = mended.take(pc.index_in(texts, distinct))
        if cells.null_count > texts.null_count:
            message = f"This gives no triple, as it is not {advice}"
            failed = pa.table(self._origin | {"text": texts}).filter(
                pc.and_(pc.is_valid(texts), pc.is_null(cells))
            )
            self._problems[cell] = [
                ProblemRow(record, position, field or "", text, kind, message)
                for record, field, position, text in zip(*failed.to_pydict().values(), strict=True)
            ]
        return cells


class RowPreparer:
    """Prepares one set of rows for many rules, once for each distinct set of conditions."""

    def __init__(self, rows: pa.Table) -> None:
        self._rows = rows
        self._linked: dict[ListMembers, pa.Table] = {}
        self._prepared: dict[tuple[object, ...], PreparedRows] = {}

    def of(self, rule: Compiled) -> PreparedRows:
        key = (rule.members, rule.conditions)
        if key not in self._prepared:
            rows = self._linked_rows(rule.members) if rule.members else self._rows
            self._prepared[key] = PreparedRows(rows, rule.conditions)
        return self._prepared[key]

    def problems(self, rule: Compiled) -> list[ProblemRow]:
        """The values that could give the rule no triple."""
        if rule.members:
            return [problem for _, one in rule.members.variants for problem in self.problems(one)]
        rows = self.of(rule)
        return rows.problems(rule) if len(rows) else []

    def _linked_rows(self, members: ListMembers) -> pa.Table:
        # Imported here, as it loads the engine, which a run served by the cache does not need.
        from marc2tab.mapping.lists import linked_rows

        if members not in self._linked:
            self._linked[members] = linked_rows(self._rows, members)
        return self._linked[members]


def _keeping(is_good: Callable[[str], bool]) -> Callable[[str], str | None]:
    return lambda text: text if is_good(text) else None


def _label(text: str) -> str:
    return "b" + blake2b(text.encode(), digest_size=10).hexdigest()


def _text(
    rows: pa.Table, template: Template, for_empty: str | None = None, *, encode: bool = False
) -> pa.Array:
    """The template filled in for each row. Null if a cell is empty, unless `for_empty` is given.

    With `encode`, cells are percent-encoded, but for one at the start, which holds an address.
    """
    parts = []
    for index, part in enumerate(template or ("",)):
        if not isinstance(part, Reference):
            parts.append(pa.repeat(part, len(rows)))
            continue
        cells = rows[part.column].cast(pa.string())
        if encode and index:
            cells = pa.array([t and quote(t, safe="") for t in cells.to_pylist()], pa.string())
        parts.append(cells if for_empty is None else cells.fill_null(for_empty))
    return parts[0] if len(parts) == 1 else pc.binary_join_element_wise(*parts, "")
