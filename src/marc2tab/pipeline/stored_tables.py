"""The tables of a whole input, as Parquet files that DuckDB builds when they are first needed."""

from collections.abc import Iterable
from pathlib import Path

from marc2tab.mapping.rules import RuleSource
from marc2tab.mistakes import Location
from marc2tab.pipeline.run import Run
from marc2tab.tables.database import Database, report_sql_error_at
from marc2tab.tables.model import INPUT, FieldTable, Table
from marc2tab.tables.sql import literal

_MEMORY = 250_000_000
_MEMORY_PER_THREAD = 125_000_000
# What DuckDB spills comes back in a limited number of pieces, each of which must fit.
_MEMORY_PER_RECORD = 100
_MOST_THREADS = 8


class StoredTables:
    """For one version of the mappings, once the run has flattened its input."""

    def __init__(self, run: Run) -> None:
        self.run = run
        threads = min(run.threads, _MOST_THREADS)
        memory = f"{_MEMORY + _MEMORY_PER_THREAD * threads + _MEMORY_PER_RECORD * run.records}B"
        self.database = Database(threads, run.scratch, memory)
        self._named: set[str] = set()
        self._prepared: set[str] = set()

    def close(self) -> None:
        self.database.close()

    def need(self, *tables: Table) -> None:
        """Make the tables known to the database by their names."""
        for table in tables:
            if table.name not in self._named:
                self.database.name_rows(table.name, [self.file(table)])
                self._named.add(table.name)

    def prepare(self, table: Table) -> None:
        """Give the database the tables and raw rows that this one is built from."""
        if table.name not in self._prepared:
            self._prepared.add(table.name)
            self.need(*table.reads)
            if table is INPUT or isinstance(table, FieldTable):
                self.database.add_raw(table, self.run.raw_files(table))

    def problems(self, tables: Iterable[Table]) -> list[str]:
        """Queries for what goes wrong in these tables. `accounts` has the one for `input`."""
        self.need(INPUT)
        self.prepare(INPUT)
        queries = []
        for table in tables:
            if table is not INPUT and (own := self.database.problems(table)):
                self.prepare(table)
                queries += own
        return queries

    def file(self, table: Table) -> Path:
        key = self.run.key(table.fingerprint, [table])
        if not self.run.store.has(key):
            self.prepare(table)
            self._write(key, self.database.definition(table), table.location)
        return self.run.store.directory.path(key)

    def source_file(self, source: RuleSource) -> Path:
        if source.is_plain_table:
            return self.file(source.table)
        key = self.run.key(source.fingerprint, source.tables)
        if not self.run.store.has(key):
            self.need(*source.tables)
            self._write(key, source.query, source.table.location)
        return self.run.store.directory.path(key)

    def _write(self, key: str, query: str, location: Location) -> None:
        with self.run.store.directory.writing(key) as path, report_sql_error_at(location):
            self.database.connection.execute(
                f"COPY ({query}) TO {literal(path)} (FORMAT parquet, COMPRESSION zstd, "
                f"COMPRESSION_LEVEL 1, ROW_GROUP_SIZE {self.run.options.chunk_size})"
            )
