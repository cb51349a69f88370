"""A table as flattening leaves it: its rows and their problems, together in one Arrow table."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from marc2tab.tables.model import NUMBER_COLUMNS, PROVENANCE, FieldTable, Table


class ProblemRow(NamedTuple):
    record: int | None
    position: int | None
    field: str
    value: str
    kind: str
    message: str
    code_list: str = ""
    """The list that lacks the value, if that is the problem."""


PROBLEM_KIND = "_kind"
"""The column that is filled in a row that is a problem, and in no other."""
# No column of a table can start with "_".
_RAW_PROBLEM_COLUMNS = ("record", "position", "_field", "_value", "_kind", "_message", "_code_list")


def problem_table(
    problems: Sequence[ProblemRow], names: Sequence[str] = ProblemRow._fields
) -> pa.Table:
    return _arrow(names, dict(zip(names, zip(*problems, strict=True), strict=False)))


def raw_table(
    table: Table, columns: Mapping[str, Collection[object]], problems: Sequence[ProblemRow]
) -> pa.Table:
    own = table.early_columns if isinstance(table, FieldTable) else table.own_columns
    rows = _arrow([*PROVENANCE, *(column.name for column in own)], columns)
    parts = [rows, problem_table(problems, _RAW_PROBLEM_COLUMNS)]
    return pa.concat_tables(parts, promote_options="default")


def has_problems(raw: pa.Table) -> bool:
    return bool(raw[PROBLEM_KIND].null_count < len(raw))


def _arrow(names: Sequence[str], columns: Mapping[str, Collection[object]]) -> pa.Table:
    size = len(columns.get("record", ()))
    return pa.table([_column(name, columns.get(name, ()), size) for name in names], list(names))


def _column(name: str, values: Collection[object], size: int) -> pa.Array:
    """Empty text and a `subfield_position` of 0 become null, as empty cells are from here on."""
    type_ = pa.int64() if name in NUMBER_COLUMNS else pa.string()
    if not len(values):
        return pa.nulls(size, type_)
    if name in ("record", "position"):
        return pa.array(values, type_)
    cells = values if isinstance(values, np.ndarray) else np.fromiter(values, object)
    return pa.array(cells, type_, mask=~cells.astype(bool))
