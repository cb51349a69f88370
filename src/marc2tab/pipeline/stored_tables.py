"""The tables of a whole input, as Parquet files that DuckDB builds when they are first needed."""

from collections.abc import Callable, Iterable
from contextlib import closing
from functools import cached_property, partial
from pathlib import Path
from typing import TypeVar

import duckdb
import psutil

from marc2tab.errors import OutputError
from marc2tab.mapping.rules import RuleSource
from marc2tab.mistakes import Location
from marc2tab.pipeline.run import Run
from marc2tab.tables.database import Database, report_sql_error_at
from marc2tab.tables.model import INPUT, FieldTable, Table
from marc2tab.tables.sql import literal

MEMORY = 300_000_000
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
        self._named: set[str] = set()
        self._prepared: set[str] = set()

    @cached_property
    def database(self) -> Database:
        return Database(self._threads, self.run.scratch, f"{self._memory}B")

    def close(self) -> None:
        """Frees the database's memory. The next use opens an empty one."""
        if database := vars(self).pop("database", None):
            database.close()
        self._named.clear()
        self._prepared.clear()

    def do(self, job: Job[Result]) -> Result:
        """Does a job that uses the database, on a worker if the workers are on other machines."""
        if not self.run.workers.are_remote:
            return self._with_enough_memory(job)
        (result,) = self.run.workers.map([self._as_task(job)])
        return result

    def need(self, *tables: Table) -> None:
        """Make the tables known to the database by their names."""
        for table in tables:
            if table.name not in self._named:
                path = self.file(table)
                self.database.name_rows(table.name, [path])
                self._named.add(table.name)

    def prepare(self, table: Table) -> None:
        """Give the database the tables and raw rows that this one is built from."""
        if table.name not in self._prepared:
            self.need(*table.reads)
            if table is INPUT or isinstance(table, FieldTable):
                self.database.add_raw(table, self.run.raw_files(table))
            self._prepared.add(table.name)

    def problems(self, tables: Iterable[Table]) -> list[str]:
        """Queries for what goes wrong in these tables. `accounts` has the one for `input`."""
        tables = list(tables)
        # First, because building may have to close the database.
        self.build([INPUT, *(other for table in tables for other in table.reads)])
        self.need(INPUT)
        self.prepare(INPUT)
        queries = []
        for table in tables:
            if table is not INPUT and (own := self.database.problems(table)):
                self.prepare(table)
                queries += own
        return queries

    def file(self, wanted: Table | RuleSource) -> Path:
        """The rows of a table, or of a join of tables, built now if need be."""
        self.build([wanted])
        return self.run.store.directory.path(self._key(wanted))

    def build(self, wanted: Iterable[Table | RuleSource]) -> None:
        """Builds those that are missing. Remote workers build many at once."""
        for stage in self._stages(wanted):
            jobs = [partial(StoredTables._write, wanted=one) for one in stage]
            if self.run.workers.are_remote:
                self.run.workers.run(map(self._as_task, jobs))
            else:
                for job in jobs:
                    self._with_enough_memory(job)

    def _stages(self, wanted: Iterable[Table | RuleSource]) -> list[list[Table | RuleSource]]:
        """What is missing, in stages that each read only from earlier ones."""
        stages: list[list[Table | RuleSource]] = []
        stage_of: dict[str, int] = {}

        def plan(one: Table | RuleSource) -> int:
            if isinstance(one, RuleSource) and one.is_plain_table:
                one = one.table
            if (key := self._key(one)) not in stage_of:
                stage_of[key] = -1
                if not self.run.store.has(key):
                    reads = one.tables if isinstance(one, RuleSource) else one.reads
                    stage_of[key] = 1 + max(map(plan, reads), default=-1)
                    if stage_of[key] == len(stages):
                        stages.append([])
                    stages[stage_of[key]].append(one)
            return stage_of[key]

        for one in wanted:
            plan(one)
        return stages

    def _key(self, wanted: Table | RuleSource) -> str:
        if isinstance(wanted, Table):
            return self.run.key(wanted.fingerprint, [wanted])
        if wanted.is_plain_table:
            return self._key(wanted.table)
        return self.run.key(wanted.fingerprint, wanted.tables)

    def _write(self, wanted: Table | RuleSource) -> None:
        if isinstance(wanted, Table):
            self.prepare(wanted)
            self._copy(self.database.definition(wanted), self._key(wanted), wanted.location)
        else:
            self.need(*wanted.tables)
            self._copy(wanted.query, self._key(wanted), wanted.table.location)

    def _copy(self, query: str, key: str, location: Location) -> None:
        with self.run.store.directory.writing(key) as path, report_sql_error_at(location):
            self.database.connection.execute(
                f"COPY ({query}) TO {literal(path)} (FORMAT parquet, COMPRESSION zstd, "
                f"COMPRESSION_LEVEL 1, ROW_GROUP_SIZE {self.run.options.chunk_size})"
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
