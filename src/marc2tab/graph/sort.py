"""Sorts a stream of statements, and drops its duplicates, in bounded memory.

It is an external merge sort whose comparisons all happen in Arrow. Pieces of the input are sorted
into runs on disk. The runs are then read side by side and cut into ranges of keys, which threads
put in order independently. Triples share long prefixes, which make DuckDB's ORDER BY slower.
"""

import heapq
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, count, islice
from pathlib import Path
from typing import TypeVar

import pyarrow as pa
import pyarrow.compute as pc

from marc2tab.graph.spill import read_blocks, scratch_folder, slices, write_blocks

RUN_BYTES = 24 << 20
RANGE_BYTES = 4 << 20
BATCH_BYTES = 2 << 20
# A merge holds one block of each run in memory.
MOST_RUNS = 400
# One thread feeds the others, so more of them would only take memory.
MOST_THREADS = 4

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def sorted_batches(batches: Iterable[pa.Array], scratch: Path, threads: int) -> Iterator[pa.Array]:
    """The distinct strings of any arrays, in byte order and in bounded memory."""
    threads = max(1, min(threads, MOST_THREADS))
    pieces = _pieces(batches)
    first = deque(islice(pieces, 2))
    if len(first) < 2:
        for piece in first:
            yield from slices(sort_distinct(piece), BATCH_BYTES)
        return
    with scratch_folder(scratch) as folder, ThreadPoolExecutor(threads) as pool:
        paths = (folder / f"run-{number}" for number in count())

        def spill(job: tuple[list[pa.Array], Path]) -> Path:
            return write_blocks([sort_distinct(job[0])], job[1])

        def merge(runs: list[Path]) -> Iterator[pa.Array]:
            return _map_ahead(pool, sort_distinct, _ranges(runs), threads)

        all_pieces = chain((first.popleft() for _ in range(2)), pieces)
        runs = list(_map_ahead(pool, spill, zip(all_pieces, paths, strict=False), threads))
        while len(runs) > MOST_RUNS:
            surplus = min(MOST_RUNS, len(runs) - MOST_RUNS + 1)
            runs = [*runs[surplus:], write_blocks(merge(runs[:surplus]), next(paths))]
        for statements in merge(runs):
            yield from slices(statements, BATCH_BYTES)


def _pieces(batches: Iterable[pa.Array]) -> Iterator[list[pa.Array]]:
    """The batches in pieces that are small enough to sort in memory."""
    piece: list[pa.Array] = []
    size = 0
    for batch in batches:
        if len(batch):
            piece.append(batch.cast(pa.string()))
            size += batch.nbytes
        if size >= RUN_BYTES:
            yield piece
            piece, size = [], 0
    if piece:
        yield piece


def sort_distinct(piece: list[pa.Array]) -> pa.Array:
    """The distinct strings in order. Empties `piece`, to free its memory early."""
    strings = pa.concat_arrays(piece or [pa.array([], pa.string())])
    piece.clear()
    strings = strings.take(pc.sort_indices(strings))
    differs = pc.not_equal(strings[1:], strings[:-1])
    if not differs.false_count:
        return strings
    return strings.filter(pa.concat_arrays([pc.is_valid(strings[:1]), differs]))


def _ranges(runs: list[Path]) -> Iterator[list[pa.Array]]:
    """Pieces, such that all statements in one come before all in the next."""
    readers = [read_blocks(run) for run in runs]
    held: dict[int, pa.Array] = {}
    # The last key read from each run. No unread key is as small as the least of them.
    frontier = [("", run) for run in range(len(runs))]
    piece: list[pa.Array] = []
    size = 0
    while frontier:
        _, run = heapq.heappop(frontier)
        if run in held:
            piece.append(held.pop(run))
            size += piece[-1].nbytes
        if (block := next(readers[run], None)) is not None:
            held[run] = block
            heapq.heappush(frontier, (block[-1].as_py(), run))
        if size >= RANGE_BYTES and frontier:
            bound = pa.scalar(frontier[0][0])
            for run, block in held.items():
                cut = pc.less_equal(block, bound).true_count
                piece.append(block[:cut])
                held[run] = block[cut:]
            yield piece
            piece, size = [], 0
    if piece:
        yield piece


def _map_ahead(
    pool: ThreadPoolExecutor,
    function: Callable[[_Item], _Result],
    items: Iterable[_Item],
    ahead: int,
) -> Iterator[_Result]:
    """Like `pool.map`, which would take in all the items at once."""
    pending: deque[Future[_Result]] = deque()
    for item in items:
        pending.append(pool.submit(function, item))
        if len(pending) > ahead:
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()
