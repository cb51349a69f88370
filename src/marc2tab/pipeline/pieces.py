"""Cuts the building of a table into pieces, each of which becomes one file.

What a record alone decides is built for one slice of the input at a time. So the memory that it
needs does not grow with the input, and the workers of a cluster can share it.
"""

from collections.abc import Sequence
from typing import NamedTuple

from marc2tab.mapping.rules import RuleSource
from marc2tab.tables.model import INPUT, Table, YamlTable

SHARDS_IN_A_SLICE = 20
Source = Table | RuleSource


class Slice(NamedTuple):
    """Some shards in a row. The first and last slices also take any record numbers beyond them."""

    first_shard: int
    first_record: int | None
    end_record: int | None
    """The first of the next slice."""

    @property
    def shards(self) -> slice:
        return slice(self.first_shard, self.first_shard + SHARDS_IN_A_SLICE)

    @property
    def condition(self) -> str:
        """In SQL. A row without a record belongs to the first slice."""
        if self.first_record is None:
            return f"record < {self.end_record} OR record IS NULL"
        end = "" if self.end_record is None else f" AND record < {self.end_record}"
        return f"record >= {self.first_record}{end}"


class Piece(NamedTuple):
    source: Source
    slice: Slice | None
    """None for all records."""
    is_problems: bool = False
    """Whether it holds what goes wrong in building the rows, and not the rows."""


def slices(first_records: Sequence[int]) -> list[Slice]:
    """Given the number of each shard's first record. Empty if the input fits in one."""
    borders = first_records[SHARDS_IN_A_SLICE::SHARDS_IN_A_SLICE]
    spans = zip([None, *borders], [*borders, None], strict=True) if borders else ()
    return [Slice(number * SHARDS_IN_A_SLICE, *span) for number, span in enumerate(spans)]


def tables_read(source: Source) -> Sequence[Table]:
    return source.tables if isinstance(source, RuleSource) else source.reads


def has_records(table: Table) -> bool:
    return "record" in table.provenance


def is_by_record(source: Source) -> bool:
    """Whether the rows of a record depend on no row of another record."""
    if isinstance(source, RuleSource):
        is_across = source.other and has_records(source.other) and ("record",) * 2 not in source.on
        return has_records(source.table) and not is_across
    if isinstance(source, YamlTable):
        is_keyed_across = source.key and "record" not in source.key
        return all(map(has_records, (source, *source.origins))) and not is_keyed_across
    return source is INPUT
