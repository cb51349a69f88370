"""A table as flattening leaves it: its rows and their problems, together in one Arrow table."""

from collections.abc import Sequence
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from marc2tab.tables.model import NUMBER_COLUMNS, PROVENANCE, Table


class Problem(NamedTuple):
    record: int | None
    position: int | None
    field: str
    value: str
    kind: str
    message: str


# No column of a table can start with "_".
RAW_PROBLEM_COLUMNS = ("record", "position", "_field", "_value", "_kind", "_message")


def arrow_table(names: Sequence[str], rows: Sequence[Sequence[object]]) -> pa.Table:
    """Empty text becomes null, which is what an empty cell is from here on."""
    columns = list(zip(*rows, strict=True)) or [()] * len(names)
    arrays = [_array(name, values) for name, values in zip(names, columns, strict=True)]
    return pa.table(arrays, names=list(names))


def _array(name: str, values: Sequence[object]) -> pa.Array:
    if name in NUMBER_COLUMNS:
        return pa.array(values, pa.int64())
    texts = pa.array(values, pa.string())
    return pc.if_else(pc.equal(texts, ""), None, texts) if "" in values else texts


def raw_table(
    table: Table, rows: Sequence[Sequence[object]], problems: Sequence[Problem]
) -> pa.Table:
    """Each row holds all the provenance columns, then the table's own."""
    names = [*PROVENANCE, *(column.name for column in table.own_columns)]
    parts = [arrow_table(names, rows), arrow_table(RAW_PROBLEM_COLUMNS, problems)]
    return pa.concat_tables(parts, promote_options="default")
