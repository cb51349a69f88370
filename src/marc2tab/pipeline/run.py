"""One pass over the input, and the workers and files that the later stages share."""

import copy
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from pathlib import Path

import pyarrow.parquet as pq

from marc2tab.caches import is_writable
from marc2tab.digests import digest
from marc2tab.errors import NO_INPUT, InputError
from marc2tab.mapping.rules import JOINED, Rule
from marc2tab.marc import DAMAGED, Batch, Inputs, Problem, RecordStream, input_files, read_batches
from marc2tab.mistakes import printable
from marc2tab.pipeline.options import Options, Progress
from marc2tab.pipeline.pieces import Slice, slices
from marc2tab.pipeline.shards import TAG_COUNTS, Shard, TableRequest, flatten_shard, shards
from marc2tab.pipeline.store import Store, key_of, open_store
from marc2tab.pipeline.tasks import Shared, Task, Workers
from marc2tab.pipeline.workers import local_jobs, workers_for
from marc2tab.project.config import Config
from marc2tab.tables.model import INPUT, FieldTable, Table, YamlTable

_MOST_CAUSES = 5
_RECORDS_PARSED_AT_ONCE = 2_500
_THREADS_OF_A_WORKER = 2


class Run:
    def __init__(self, store: Store, workers: Workers, options: Options, encoding: str) -> None:
        self._encoding = encoding
        self.store, self.workers, self.options = store, workers, options
        self.scratch = store.directory.scratch
        self.threads = local_jobs(options.jobs)
        self.records = self._records_cut = self._bytes_read = 0
        self.most_shards: int | None = None
        """If set, the rest of the input is not read."""
        self.file_problems: list[tuple[str, Problem]] = []
        self._with_nodes: set[str] = set()
        self._shards: list[tuple[str, str]] = []
        """For each shard: a digest of its records, and a digest of its file names and numbers."""
        self._first_records: list[int] = []
        self.slices: list[Slice] = []
        self._input_digest = ""

    def for_worker(self) -> "Run":
        """A copy that can be sent to a worker, to build on the files that are there."""
        run = copy.copy(self)
        run.store, run.workers = Store(self.store.directory, reads_cache=False), Workers()
        run.options, run.threads = replace(self.options, progress=Progress()), _THREADS_OF_A_WORKER
        return run

    def flatten(
        self, inputs: Inputs, tables: Sequence[Table], rules: Iterable[Rule] | None
    ) -> None:
        """Read the input once, making the rows of those tables that come from records.

        The `node` column is costly. Given the `rules` that will run, it is filled only where read.
        """
        with_nodes = tables if rules is None else _whose_nodes_are_read(tables, rules)
        self._with_nodes = set(map(_identity, with_nodes))
        flat = {_identity(table): table for table in tables if isinstance(table, FieldTable)}
        if flat and not inputs:
            raise InputError(NO_INPUT)
        inputs = inputs if flat else []
        tag_counts = [TAG_COUNTS] if TAG_COUNTS in tables else []
        self.options.progress.stage("Reading", size_of(inputs), "B")
        size = min(self.options.shard_size, _RECORDS_PARSED_AT_ONCE)
        batches = read_batches(inputs, size, self._count_bytes, self._encoding)
        self.workers.run(
            self._tasks(self._keeping_file_problems(batches), [INPUT, *tag_counts, *flat.values()])
        )
        self._input_digest, self.slices = digest(self._shards), slices(self._first_records)
        self.end_stage()
        if flat:
            self._refuse_unreadable_input()

    def end_stage(self) -> None:
        """Takes back the workers' memory, if the run is long enough not to feel their restart."""
        if self.slices:
            self.workers.renew()

    @property
    def bytes_flattened(self) -> float:
        """About how much of the input on disk the shards took. Reading runs ahead of them."""
        return self._bytes_read * self.records / self._records_cut

    def raw_files(self, table: Table, slice_: Slice | None = None) -> list[Path]:
        chosen = self._shards[slice_.shards] if slice_ else self._shards
        return [self.store.directory.path(self._raw_key(shard, table)) for shard in chosen]

    def key(self, identity: object, tables: Iterable[Table]) -> str:
        """The cache key of something that is made from the whole input through these tables."""
        return key_of(self._input_digest, identity, [self._request(t).with_nodes for t in tables])

    def _count_bytes(self, amount: int) -> None:
        self._bytes_read += amount
        self.options.progress.advance(amount)

    def _refuse_unreadable_input(self) -> None:
        """Raise if no record can be read, so that empty results never replace good ones."""
        causes = [f"{file}: {problem.message}" for file, problem in self.file_problems]
        for path in self.raw_files(INPUT):
            rows = pq.ParquetFile(path).read(["record", "file", "passed_over", "_message"])
            files: dict[int, str] = {}
            for record, file, passed_over, message in zip(*rows.to_pydict().values(), strict=True):
                if message:
                    causes.append(f"{files[record]}: {message}")
                elif passed_over != DAMAGED:
                    return
                files.setdefault(record, file)
            del causes[_MOST_CAUSES:]
        reason = (
            "No record in the input can be read" if self.records else "The input holds no records"
        )
        raise InputError("\n".join([f"{reason}, so nothing was written.", *map(printable, causes)]))

    def _request(self, table: Table) -> TableRequest:
        has_nodes = isinstance(table, YamlTable) and _identity(table) in self._with_nodes
        return TableRequest(table, has_nodes)

    def _raw_key(self, shard: tuple[str, str], table: Table) -> str:
        names_matter = not isinstance(table, FieldTable)
        with_nodes = self._request(table).with_nodes
        return key_of(shard if names_matter else shard[0], _identity(table), with_nodes)

    def _keeping_file_problems(self, batches: Iterable[Batch]) -> Iterator[Batch]:
        for batch in batches:
            self.file_problems += ((batch.file, problem) for problem in batch.problems)
            self._records_cut += len(batch.records)
            if batch.records:
                yield batch

    def _tasks(self, batches: Iterable[Batch], tables: list[Table]) -> Iterator[Task]:
        requests = Shared(list(map(self._request, tables)))
        for shard in islice(shards(batches, self.options.shard_size), self.most_shards):
            self.records += shard.size
            self._first_records.append(shard.first_record)
            self._shards.append(_digests(shard))
            keys = {self._raw_key(self._shards[-1], one): at for at, one in enumerate(tables)}
            if missing := {key: at for key, at in keys.items() if not self.store.has(key)}:
                # A single shard is done sooner in this process.
                if self._records_cut > shard.size:
                    self.workers.start()
                yield partial(flatten_shard, shard, requests, missing, self.store.directory)


@contextmanager
def start_run(config: Config, options: Options) -> Iterator[Run]:
    folder = config.cache_folder()
    is_used = bool(options.scheduler) or (
        options.cache and all(map(is_writable, (folder, folder / "entries")))
    )
    with ExitStack() as stack:
        store = open_store(folder if is_used else None, config.cache_size, caching=options.cache)
        opened = stack.enter_context(store)
        run = Run(opened, workers_for(options.jobs, options.scheduler), options, config.encoding)
        stack.callback(run.workers.stop)
        yield run


def _identity(table: Table) -> str:
    return table.own_fingerprint if isinstance(table, FieldTable) else table.fingerprint


def _digests(shard: Shard) -> tuple[str, str]:
    content = digest(shard.first_record, [batch.digest() for batch in shard.batches])
    return content, digest([(batch.file, batch.first_number) for batch in shard.batches])


def _whose_nodes_are_read(tables: Sequence[Table], rules: Iterable[Rule]) -> list[Table]:
    read = [other for table in tables for other in table.nodes_read]
    for rule in rules:
        if {"node", JOINED + "node"} & {*rule.columns, *chain(*rule.source.on)}:
            read += rule.source.tables
    # The list grows as it is gone through: rows take their nodes from the tables under `rows`.
    for table in read:
        read += table.origins if isinstance(table, YamlTable) else ()
    return read


def size_of(inputs: Inputs) -> int | None:
    """The bytes on disk, or None if some of the input can be read only once."""
    if isinstance(inputs, RecordStream) or "-" in map(str, inputs):
        return None
    with suppress(OSError):
        if all(map(Path.is_file, files := input_files(inputs))):
            return sum(path.stat().st_size for path in files)
    return None
