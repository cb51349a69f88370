"""The input in shards, each of which any worker can turn into rows."""

import io
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

import pyarrow as pa

from marc2tab.garbage import without_collecting
from marc2tab.marc import AUTHORITY, DAMAGED, Batch, Record, parse, write_rejects
from marc2tab.pipeline.accounts import reads_authorities
from marc2tab.pipeline.store import ParquetDir
from marc2tab.pipeline.tasks import Shared
from marc2tab.tables.flatten import Flattener, tags_read
from marc2tab.tables.model import INPUT, FieldTable, Table
from marc2tab.tables.raw import ProblemRow, raw_table

REJECTED = "_rejected"
"""A column of the raw input table: the bytes of a record that cannot be read."""
TAG_COUNTS = replace(INPUT, name="_tag_counts", fingerprint="tag counts")
"""For each tag and subfield code: how many records of a shard have it, and the first that does."""
_MOST_BYTES = 16 << 20


@dataclass
class Shard:
    first_record: int
    batches: list[Batch] = field(default_factory=list)
    size: int = 0


class NumberedRecord(NamedTuple):
    record: Record
    file: str
    number: int
    rejected: bytes | None = None


class TableRequest(NamedTuple):
    table: Table
    with_nodes: bool = True


def shards(batches: Iterable[Batch], size: int) -> Iterator[Shard]:
    """Small files share a shard. An empty input gives one empty shard."""
    shard, held = Shard(1), 0
    for batch in batches:
        if shard.size and (shard.size + len(batch.records) > size or held > _MOST_BYTES):
            yield shard
            shard, held = Shard(shard.first_record + shard.size), 0
        shard.batches.append(batch)
        shard.size += len(batch.records)
        held += sum(map(len, batch.records))
    yield shard


def flatten_shard(
    shard: Shard,
    requests: Shared[list[TableRequest]],
    wanted: Mapping[str, int],
    directory: ParquetDir,
) -> None:
    """`wanted` has the key of each file to write, with the index of its request."""
    tables_wanted = [requests.value[index] for index in wanted.values()]
    tables = [table for table, _ in tables_wanted]
    tags = tags_read(table for table in tables if isinstance(table, FieldTable))
    wants_all = any(table.name == TAG_COUNTS.name for table in tables)
    with without_collecting():
        read = [
            NumberedRecord(
                record, batch.file, batch.first_number + index, _rejected(record, batch, index)
            )
            for batch in shard.batches
            for index, record in enumerate(parse(batch, None if wants_all else tags))
        ]
        made = raw_tables(read, tables_wanted, shard.first_record)
        del read
    for key, rows in zip(wanted, made, strict=True):
        directory.save(key, rows)


def raw_tables(
    read: Sequence[NumberedRecord], wanted: Iterable[TableRequest], first: int = 1
) -> list[pa.Table]:
    """The rows of field tables and of the input table, numbering the records from `first`."""

    def of_kind(passed_over: str) -> dict[int, Record]:
        numbered = enumerate((one.record for one in read), first)
        return {n: record for n, record in numbered if record.passed_over == passed_over}

    @cache
    def flattener(is_authority: bool) -> Flattener:
        records = of_kind(AUTHORITY if is_authority else "")
        return Flattener(list(records.values()), list(records))

    def rows(table: Table, with_nodes: bool) -> pa.Table:
        if isinstance(table, FieldTable):
            return flattener(reads_authorities(table)).rows(table, with_nodes=with_nodes)
        return (
            _tag_counts(of_kind("")) if table.name == TAG_COUNTS.name else _input_rows(read, first)
        )

    return [rows(*one) for one in wanted]


def _tag_counts(records: Mapping[int, Record]) -> pa.Table:
    found: defaultdict[tuple[str, str], list[int]] = defaultdict(list)
    for number, record in records.items():
        fields = record.marc.fields
        codes = {(one.tag, code) for one in fields for code, _ in one.subfields}
        for key in codes | {(one.tag, "") for one in fields}:
            found[key].append(number)
    rows = [
        {"tag": tag, "code": code, "records": len(numbers), "record": numbers[0]}
        for (tag, code), numbers in found.items()
    ]
    types = {"tag": pa.string(), "code": pa.string(), "records": pa.int64(), "record": pa.int64()}
    return pa.Table.from_pylist(rows, pa.schema(types))


def _input_rows(read: Sequence[NumberedRecord], first: int) -> pa.Table:
    columns: dict[str, Sequence[object]] = {
        "record": list(range(first, first + len(read))),
        "file": [one.file for one in read],
        "number": [str(one.number) for one in read],
        "id": [one.record.id for one in read],
        "digest": [one.record.digest for one in read],
        "passed_over": [one.record.passed_over for one in read],
        "oai_identifier": [one.record.header.identifier for one in read],
        "oai_datestamp": [one.record.header.datestamp for one in read],
    }
    problems = [
        ProblemRow(number, None, problem.field, problem.value, problem.kind, problem.message)
        for number, one in enumerate(read, first)
        for problem in one.record.problems
    ]
    rejected = pa.array([one.rejected for one in read] + [None] * len(problems), pa.binary())
    return raw_table(INPUT, columns, problems).append_column(REJECTED, rejected)


def _rejected(record: Record, batch: Batch, index: int) -> bytes | None:
    if record.passed_over != DAMAGED:
        return None
    stream = io.BytesIO()
    write_rejects([batch.only([index])], stream)
    return stream.getvalue()
