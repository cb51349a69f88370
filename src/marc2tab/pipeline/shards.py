"""The input in shards, each of which any worker can turn into rows."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import pyarrow as pa

from marc2tab.marc import DAMAGED, Batch, Record, parse, write_rejects
from marc2tab.pipeline.store import Shelf
from marc2tab.tables.flatten import Flattener, tags_read
from marc2tab.tables.model import INPUT, FieldTable, Table
from marc2tab.tables.raw import Problem, raw_table

REJECTED = "_rejected"
"""A column of the raw input table: the bytes of a record that cannot be read."""
_MOST_BYTES = 16 << 20


@dataclass
class Shard:
    first_record: int
    batches: list[Batch] = field(default_factory=list)
    size: int = 0


def shards(batches: Iterable[Batch], size: int) -> Iterator[Shard]:
    """Small files share a shard. There is always one, be it empty."""
    shard, held = Shard(1), 0
    for batch in batches:
        if shard.size and (shard.size + len(batch.records) > size or held > _MOST_BYTES):
            yield shard
            shard, held = Shard(shard.first_record + shard.size), 0
        shard.batches.append(batch)
        shard.size += len(batch.records)
        held += sum(map(len, batch.records))
    yield shard


class Rows:
    """Gathers the raw rows of some field tables, and of the input table."""

    def __init__(self, tables: Sequence[Table], first_record: int = 1) -> None:
        self._tables = tables
        self._field_tables = [table for table in tables if isinstance(table, FieldTable)]
        self._flattener = Flattener(self._field_tables)
        self.tags = tags_read(self._field_tables)
        self._next = first_record
        self._inputs: list[tuple[object, ...]] = []
        self._problems: list[Problem] = []
        self._rejected: list[bytes | None] = []

    def add(self, record: Record, file: str, number: int, rejected: bytes | None = None) -> None:
        place = (self._next, None, None, None, None, file, str(number))
        self._inputs.append((*place, record.id, record.digest, record.passed_over))
        self._rejected.append(rejected)
        for notice in record.notices:
            problem = (notice.field, notice.value, notice.kind, notice.message)
            self._problems.append(Problem(self._next, None, *problem))
        if not record.passed_over:
            self._flattener.add(record, self._next)
        self._next += 1

    def finish(self) -> list[pa.Table]:
        """In the order of the tables."""
        flattened = iter(self._flattener.finish())
        return [
            next(flattened) if isinstance(t, FieldTable) else self._input() for t in self._tables
        ]

    def _input(self) -> pa.Table:
        rejected = pa.array(self._rejected + [None] * len(self._problems), pa.binary())
        return raw_table(INPUT, self._inputs, self._problems).append_column(REJECTED, rejected)


def flatten_shard(shard: Shard, tables_by_key: Mapping[str, Table], shelf: Shelf) -> None:
    rows = Rows(list(tables_by_key.values()), shard.first_record)
    for batch in shard.batches:
        for index, record in enumerate(parse(batch, rows.tags)):
            rejected = _as_in_file(batch, index) if record.passed_over == DAMAGED else None
            rows.add(record, batch.file, batch.first_number + index, rejected)
    for key, table in zip(tables_by_key, rows.finish(), strict=True):
        shelf.save(key, table)


def _as_in_file(batch: Batch, index: int) -> bytes:
    stream = io.BytesIO()
    write_rejects([batch.only([index])], stream)
    return stream.getvalue()
