"""Runs compiled rules over rows, keeping track of where each triple came from."""

from collections.abc import Sequence

import pyarrow as pa

from marc2tab.mapping.compiler import Compiled
from marc2tab.mapping.engine import make_triples
from marc2tab.mapping.prepared_rows import RowPreparer
from marc2tab.tables.raw import ProblemRow

TRIPLES = pa.schema(
    {"triple": pa.string(), "rule": pa.int32(), "record": pa.int64(), "position": pa.int64()}
)


def execute(
    rules: Sequence[Sequence[Compiled]], preparer: RowPreparer
) -> tuple[pa.Table, list[ProblemRow]]:
    """The triples, each with the index of its rule, and the values that could give none."""
    made, problems = [TRIPLES.empty_table()], []
    for index, variants in enumerate(rules):
        for rule in variants:
            problems += preparer.problems(rule)
            prepared = preparer.of(rule)
            if len(prepared) and len(rows := prepared.filled(rule)):
                numbers = pa.repeat(pa.scalar(index, pa.int32()), len(rows))
                columns = [make_triples(rule, rows), numbers, rows["record"], rows["position"]]
                made.append(pa.table(columns, schema=TRIPLES))
    return pa.concat_tables(made), list(dict.fromkeys(problems))
