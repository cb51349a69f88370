"""The final sort, which the workers share. Each takes a range of the graph at a time.

1. Statements that were sampled during mapping give the bounds of ranges of about one size.
2. A worker sorts some of the triples into a run: a file with a block for each range.
3. A worker joins one range's blocks from all runs, and sorts them.

The bounds differ from run to run. The ranges, put end to end, do not.
"""

import json
import random
import struct
from bisect import bisect_left
from collections.abc import Generator, Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate, groupby, pairwise
from math import isqrt
from pathlib import Path
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from marc2tab.graph.sort import BATCH_BYTES, sort_distinct
from marc2tab.graph.spill import packed_block, read_block, slices
from marc2tab.pipeline.store import draft_in, writing_in
from marc2tab.pipeline.tasks import Workers

RANGE_BYTES = 48 << 20
"""About how much text a worker sorts at once, at most, in a run or in a range."""
_BLOCK_BYTES = 256 << 10
"""Small ranges sort faster, but make more and smaller blocks. This is the block size to aim at."""
BYTES_PER_SAMPLE = 512 << 10
SAMPLES = b"samples"
"""The key in a file's metadata under which `sample` of its triples is kept, as JSON."""
_LONGEST_SAMPLE = 1000
_OFFSET = struct.Struct("<Q")


class RowGroup(NamedTuple):
    path: Path
    number: int
    graph: str | None


def sample(statements: pa.ChunkedArray) -> list[str]:
    """Statements picked at random, one for every BYTES_PER_SAMPLE on average."""
    chance = random.Random()
    count = int(statements.nbytes / BYTES_PER_SAMPLE + chance.random())
    picked = chance.choices(range(len(statements)), k=count) if len(statements) else []
    return [statements[row].as_py()[:_LONGEST_SAMPLE] for row in picked]


class RangeSort:
    """A source is Parquet files whose first column is `triple`, and their graph's IRI or None."""

    def __init__(self, sources: Iterable[tuple[Sequence[Path], str | None]]) -> None:
        sizes: list[tuple[RowGroup, int]] = []
        samples = []
        for paths, graph in sources:
            for path in paths:
                metadata = pq.read_metadata(path)
                samples += json.loads(metadata.metadata[SAMPLES])
                for number in range(metadata.num_row_groups):
                    size = metadata.row_group(number).column(0).total_uncompressed_size
                    sizes.append((RowGroup(path, number, graph), size))
        self.size = sum(size for _, size in sizes)
        """The bytes of all statements, duplicates included."""
        # A graph that fits in one range is sorted sooner than other processes would start.
        best = isqrt(self.size * _BLOCK_BYTES) if self.size > RANGE_BYTES else RANGE_BYTES
        range_bytes = min(best, RANGE_BYTES)
        self._runs = _in_runs(sizes, range_bytes)
        step = max(1, range_bytes // BYTES_PER_SAMPLE)
        self._bounds = sorted(set(sorted(samples)[step::step]))

    def statements(self, workers: Workers, scratch: Path) -> Generator[pa.Array, None, None]:
        """The distinct statements of all sources, in byte order."""
        if len(self._runs) < 2:
            for groups in self._runs:
                yield from slices(sort_distinct(list(_read(groups))), BATCH_BYTES)
            return
        workers.start()
        runs = [_run_path(scratch, number) for number in range(len(self._runs))]
        workers.run(
            partial(_write_run, groups, self._bounds, path)
            for groups, path in zip(self._runs, runs, strict=True)
        )
        ranges = range(len(self._bounds) + 1)
        for path in workers.map(partial(_write_range, scratch, len(runs), n) for n in ranges):
            with writing_in(scratch), pa.OSFile(str(path)) as file:
                yield from (batch.column(0) for batch in pa.ipc.open_stream(file))
            path.unlink()


def _in_runs(sizes: Iterable[tuple[RowGroup, int]], run_bytes: int) -> list[list[RowGroup]]:
    runs: list[list[RowGroup]] = []
    room = 0
    for group, size in sizes:
        if size > room or not runs:
            runs.append([])
            room = run_bytes
        runs[-1].append(group)
        room -= size
    return runs


def _read(groups: Iterable[RowGroup]) -> Iterator[pa.Array]:
    for (path, graph), own in groupby(groups, lambda group: (group.path, group.graph)):
        with pq.ParquetFile(path) as file:
            rows = file.read_row_groups([one.number for one in own], ["triple"], use_threads=False)
        triples = rows.column(0)
        if graph is not None:
            triples = pc.binary_join_element_wise(triples, f"<{graph}>", " ")
        yield from triples.chunks


def _write_run(groups: list[RowGroup], bounds: list[str], path: Path) -> None:
    """The file starts with the offset of each range's block."""
    with writing_in(path.parent):
        statements = sort_distinct(list(_read(groups)))
        cuts = [bisect_left(statements, bound, key=pa.StringScalar.as_py) for bound in bounds]
        spans = pairwise([0, *cuts, len(statements)])
        blocks = [packed_block(statements[start:end]) for start, end in spans]
        offsets = accumulate(map(len, blocks[:-1]), initial=len(blocks) * _OFFSET.size)
        draft = draft_in(path.parent)
        with draft.open("wb") as file:
            file.writelines([*map(_OFFSET.pack, offsets), *blocks])
        draft.replace(path)


def _write_range(scratch: Path, runs: int, number: int) -> Path:
    with writing_in(scratch):
        statements = sort_distinct([_block(_run_path(scratch, run), number) for run in range(runs)])
        path, schema = draft_in(scratch), pa.schema({"statement": pa.string()})
        with pa.OSFile(str(path), "wb") as file, pa.ipc.new_stream(file, schema) as writer:
            for batch in slices(statements, BATCH_BYTES):
                writer.write_batch(pa.record_batch([batch], schema))
    return path


def _block(run: Path, number: int) -> pa.Array:
    with run.open("rb") as file:
        file.seek(number * _OFFSET.size)
        file.seek(*_OFFSET.unpack(file.read(_OFFSET.size)))
        return read_block(file)


def _run_path(scratch: Path, number: int) -> Path:
    return scratch / f"run-{number}"
