"""Runs compiled rules over rows, keeping track of where each triple came from."""

from collections.abc import Iterator, Sequence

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
    made = pa.concat_tables([TRIPLES.empty_table(), *triples_by_rule(rules, preparer)])
    return made, problems_of(rules, preparer)


def triples_by_rule(
    rules: Sequence[Sequence[Compiled]], preparer: RowPreparer
) -> Iterator[pa.Table]:
    for index, variants in enumerate(rules):
        for rule in variants:
            prepared = preparer.of(rule)
            if len(prepared) and len(rows := prepared.filled(rule)):
                numbers = pa.repeat(pa.scalar(index, pa.int32()), len(rows))
                columns = [make_triples(rule, rows), numbers, rows["record"], rows["position"]]
                yield pa.table(columns, schema=TRIPLES)


def problems_of(rules: Sequence[Sequence[Compiled]], preparer: RowPreparer) -> list[ProblemRow]:
    found = (one for variants in rules for rule in variants for one in preparer.problems(rule))
    return list(dict.fromkeys(found))
