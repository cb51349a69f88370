"""A table as flattening leaves it: its rows and their problems, together in one Arrow table."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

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


# No column of a table can start with "_".
_RAW_PROBLEM_COLUMNS = ("record", "position", "_field", "_value", "_kind", "_message", "_code_list")


def problem_table(
    problems: Sequence[ProblemRow], names: Sequence[str] = ProblemRow._fields
) -> pa.Table:
    return _arrow(names, dict(zip(names, zip(*problems, strict=True), strict=False)))


def raw_table(
    table: Table, columns: Mapping[str, Sequence[object]], problems: Sequence[ProblemRow]
) -> pa.Table:
    own = table.early_columns if isinstance(table, FieldTable) else table.own_columns
    rows = _arrow([*PROVENANCE, *(column.name for column in own)], columns)
    parts = [rows, problem_table(problems, _RAW_PROBLEM_COLUMNS)]
    return pa.concat_tables(parts, promote_options="default")


def has_problems(raw: pa.Table) -> bool:
    return bool(raw["_kind"].null_count < len(raw))


def _arrow(names: Sequence[str], columns: Mapping[str, Sequence[object]]) -> pa.Table:
    """Empty text becomes null, which is what an empty cell is from here on."""
    arrays = {}
    for name in names:
        type_, values = pa.int64() if name in NUMBER_COLUMNS else pa.string(), columns.get(name)
        array = (
            pa.array(values, type_) if values else pa.nulls(len(columns.get("record", ())), type_)
        )
        has_empty_text = values and name not in NUMBER_COLUMNS and "" in values
        arrays[name] = pc.if_else(pc.equal(array, ""), None, array) if has_empty_text else array
    return pa.table(arrays)
