"""The tables of a whole input, as Parquet files that DuckDB builds when they are first needed."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import closing
from functools import cached_property, partial
from pathlib import Path
from typing import TypeVar

import duckdb
import psutil

from marc2tab.errors import OutputError
from marc2tab.mapping.rules import RuleSource
from marc2tab.pipeline.pieces import Piece, Slice, Source, has_records, is_by_record, tables_read
from marc2tab.pipeline.run import Run
from marc2tab.pipeline.store import holds_problems
from marc2tab.tables.database import Database, report_sql_error_at
from marc2tab.tables.definitions import flattening_problems, has_late_problems
from marc2tab.tables.model import INPUT, FieldTable, Table
from marc2tab.tables.sql import QUICK_PARQUET, literal, parquet_scan

MEMORY = 200_000_000
MEMORY_PER_THREAD = 150_000_000
_MOST_THREADS = 8

Result = TypeVar("Result")
Job = Callable[["StoredTables"], Result]


class StoredTables:
    """For one version of the mappings, once the run has flattened its input.

    DuckDB spills to disk what exceeds its memory limit. `memory` replaces the usual limit.
    """

    def __init__(self, run: Run, memory: int | None = None) -> None:
        self.run = run
        self._threads = min(run.threads, _MOST_THREADS)
        self._memory = memory or MEMORY + MEMORY_PER_THREAD * self._threads

    @cached_property
    def database(self) -> Database:
        return Database(self._threads, self.run.scratch, f"{self._memory}B")

    def close(self) -> None:
        """Frees the database's memory. The next use opens an empty one."""
        if database := vars(self).pop("database", None):
            database.close()

    def do(self, job: Job[Result]) -> Result:
        """Does a job that uses the database, on a worker if the workers are on other machines."""
        if not self.run.workers.are_remote:
            return self._with_enough_memory(job)
        (result,) = self.run.workers.map([self._as_task(job)])
        return result

    def need(self, *tables: Table) -> None:
        """Makes the tables known to the database by their names, until anything more is built."""
        self.build(tables)
        for table in tables:
            self._name(table, None)

    def problems(self, tables: Iterable[Table]) -> list[str]:
        """Queries for what goes wrong in these tables. `accounts` has the one for `input`."""
        tables = [table for table in tables if table is not INPUT]
        flat = [
            table
            for table in tables
            if isinstance(table, FieldTable) and any(map(holds_problems, self.run.raw_files(table)))
        ]
        self.build(tables, with_problems=True)
        self.need(INPUT, *filter(None, (table.parent for table in flat)))
        for table in (INPUT, *flat):
            self.database.add_raw(table, self.run.raw_files(table))
        late = [self._path(piece) for table in tables for piece in self._problem_pieces(table)]
        return [*map(flattening_problems, flat), *([f"FROM {parquet_scan(late)}"] if late else [])]

    def files(self, source: Source) -> list[Path]:
        """The rows of a table, or of a join of tables, built now if need be."""
        self.build([source])
        return list(map(self._path, self._pieces(source)))

    def build(self, sources: Iterable[Source], *, with_problems: bool = False) -> None:
        """Builds what is missing. Remote workers build many pieces at once."""
        for stage in self._stages(sources, with_problems):
            jobs = [partial(StoredTables._write, piece=piece) for piece in stage]
            if self.run.workers.are_remote:
                self.run.workers.run(map(self._as_task, jobs))
            else:
                for job in jobs:
                    self._with_enough_memory(job)

    def _stages(self, sources: Iterable[Source], with_problems: bool) -> list[list[Piece]]:
        """What is missing, in stages that each read only from earlier ones."""
        stages: defaultdict[int, list[Piece]] = defaultdict(list)
        stage_of: dict[str, int] = {}

        def plan(pieces: list[Piece]) -> int:
            if (key := self._key(pieces[0])) not in stage_of:
                stage_of[key] = -1
                if missing := [one for one in pieces if not self.run.store.has(self._key(one))]:
                    reads = map(self._pieces, tables_read(missing[0].source))
                    stage_of[key] = 1 + max(map(plan, reads), default=-1)
                    stages[stage_of[key]] += missing
            return stage_of[key]

        for source in sources:
            plan(self._pieces(source))
            if with_problems and (pieces := self._problem_pieces(source)):
                plan(pieces)
        return [stages[number] for number in sorted(stages)]

    def _pieces(self, source: Source) -> list[Piece]:
        if isinstance(source, RuleSource) and source.is_plain_table:
            source = source.table
        slices = self.run.slices if is_by_record(source) else []
        return [Piece(source, one) for one in slices] or [Piece(source, None)]

    def _problem_pieces(self, source: Source) -> list[Piece]:
        has_any = isinstance(source, Table) and has_late_problems(source)
        return [one._replace(is_problems=True) for one in self._pieces(source)] if has_any else []

    def _key(self, piece: Piece) -> str:
        tables = piece.source.tables if isinstance(piece.source, RuleSource) else [piece.source]
        return self.run.key((piece.source.fingerprint, piece.slice, piece.is_problems), tables)

    def _path(self, piece: Piece) -> Path:
        return self.run.store.directory.path(self._key(piece))

    def _name(self, table: Table, slice_: Slice | None) -> None:
        """Lets the table's name stand for its rows in that slice."""
        if slice_ and is_by_record(table):
            self.database.name_rows(table.name, [self._path(Piece(table, slice_))])
        else:
            condition = slice_.condition if slice_ and has_records(table) else "true"
            files = list(map(self._path, self._pieces(table)))
            self.database.name_rows(table.name, files, condition)

    def _write(self, piece: Piece) -> None:
        source, database = piece.source, self.database
        for table in tables_read(source):
            self._name(table, piece.slice)
        if isinstance(source, RuleSource):
            query, location = source.query, source.table.location
        else:
            if source is INPUT or isinstance(source, FieldTable):
                database.add_raw(source, self.run.raw_files(source, piece.slice))
            define = database.late_problems if piece.is_problems else database.definition
            query, location = define(source), source.location
        with (
            self.run.store.directory.writing(self._key(piece)) as path,
            report_sql_error_at(location),
        ):
            database.connection.execute(
                f"COPY ({query}) TO {literal(path)} "
                f"({QUICK_PARQUET}, ROW_GROUP_SIZE {self.run.options.chunk_size})"
            )

    def _with_enough_memory(self, job: Job[Result]) -> Result:
        """Not every query can spill. One that cannot is tried again with a higher limit."""
        try:
            return job(self)
        except (OutputError, duckdb.OutOfMemoryException) as error:
            cause = error.__cause__ if isinstance(error, OutputError) else error
            more = self._memory * 3 // 2
            is_memory = isinstance(cause, duckdb.OutOfMemoryException)
            if not is_memory or "max_temp_directory_size" in str(cause):
                raise
            if more > psutil.virtual_memory().total // 2:
                raise
        self.close()
        return _do(self.run, more, job)

    def _as_task(self, job: Job[Result]) -> Callable[[], Result]:
        return partial(_do, self.run.for_worker(), None, job)


def _do(run: Run, memory: int | None, job: Job[Result]) -> Result:
    with closing(StoredTables(run, memory)) as tables:
        return tables._with_enough_memory(job)
