"""A table as flattening leaves it: its rows and their problems, together in one Arrow table."""

from collections.abc import Collection, Mapping, Sequence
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
    table: Table, columns: Mapping[str, Collection[object]], problems: Sequence[ProblemRow]
) -> pa.Table:
    own = table.early_columns if isinstance(table, FieldTable) else table.own_columns
    rows = _arrow([*PROVENANCE, *(column.name for column in own)], columns)
    parts = [rows, problem_table(problems, _RAW_PROBLEM_COLUMNS)]
    return pa.concat_tables(parts, promote_options="default")


def has_problems(raw: pa.Table) -> bool:
    return bool(raw["_kind"].null_count < len(raw))


def _arrow(names: Sequence[str], columns: Mapping[str, Collection[object]]) -> pa.Table:
    """Empty text and a `subfield_position` of 0 become null, as empty cells are from here on."""
    arrays = {}
    for name in names:
        type_ = pa.int64() if name in NUMBER_COLUMNS else pa.string()
        if not len(values := columns.get(name, ())):
            arrays[name] = pa.nulls(len(columns.get("record", ())), type_)
            continue
        arrays[name] = array = pa.array(values, type_)
        if name not in ("record", "position"):
            is_empty = pc.equal(array, pa.scalar(0 if name in NUMBER_COLUMNS else "", type_))
            arrays[name] = pc.if_else(is_empty, None, array) if is_empty.true_count else array
    return pa.table(arrays)
