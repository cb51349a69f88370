"""The tables of one run in DuckDB, which joins them and runs the SQL ones."""

import re
import secrets
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache, partial
from pathlib import Path
from typing import TypeAlias

import duckdb
import pyarrow as pa
from duckdb.sqltypes import INTEGER, VARCHAR

from marc2tab.errors import OutputError
from marc2tab.mistakes import Location, MistakeError
from marc2tab.tables.clusters import clustered
from marc2tab.tables.codes import CodeList
from marc2tab.tables.definitions import (
    column_type,
    layers_of,
    raw_name,
)
from marc2tab.tables.model import (
    ClusterTable,
    CodeTable,
    Table,
    YamlTable,
)
from marc2tab.tables.sql import literal, parquet_scan, path_literal, quoted
from marc2tab.tables.steps import BadValue, Step, apply_steps

CODES = "codes"
_VALUES_REMEMBERED = 1024
Connection = duckdb.DuckDBPyConnection
Rows: TypeAlias = pa.Table | Sequence[Path]


def connect(threads: int, scratch: Path | None = None, memory: str = "") -> Connection:
    """A database that reaches no network, no extension, and no file outside `scratch`."""
    connection = duckdb.connect(
        config={
            "threads": threads,
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
            "python_enable_replacements": False,
            "preserve_insertion_order": False,
            "temp_directory": str(scratch / f"spill-{secrets.token_hex(4)}") if scratch else "",
            **({"memory_limit": memory} if memory else {}),
        }
    )
    if scratch:
        connection.execute(
            f"SET allowed_directories = [{literal(scratch)}, {path_literal(scratch)}]"
        )
    connection.execute(
        f"CREATE SCHEMA {CODES}; SET enable_progress_bar = false; "
        "SET enable_external_access = false; SET lock_configuration = true"
    )
    return connection


def memory_limit(connection: Connection) -> int:
    """In bytes. Unless one was given, it is 80% of what the machine or its container has."""
    query = "SELECT parse_formatted_bytes(current_setting('memory_limit'))"
    return int(connection.execute(query).fetchall()[0][0])


def declare(connection: Connection, table: Table) -> None:
    columns = ", ".join(f"{quoted(name)} {column_type(name)}" for name in table.column_names)
    connection.execute(f"CREATE TABLE IF NOT EXISTS {quoted(table.name)} ({columns})")


def declare_codes(connection: Connection, codes: CodeList) -> None:
    columns = ", ".join(f"{quoted(name)} TEXT" for name in codes.columns)
    connection.execute(f"CREATE TABLE IF NOT EXISTS {CODES}.{quoted(codes.name)} ({columns})")


def plain_message(error: duckdb.Error) -> str:
    text = re.sub(r"^[\w ]+ Error: ", "", str(error).split("\n\nLINE")[0])
    text = re.sub(
        r'\nCandidate (?:bindings|tables): (?:: )?("[^"]*").*', r" Did you mean \1?", text
    )
    return " ".join(text.split("\n\tCandidate functions")[0].split())


@contextmanager
def translate_duckdb_errors(purpose: str) -> Iterator[None]:
    """DuckDB has errors of its own for a full disk, too little memory and Ctrl-C."""
    try:
        yield
    except (duckdb.IOException, duckdb.OutOfMemoryException) as error:
        raise OutputError(f"There is no room to {purpose}: {plain_message(error)}") from error
    except duckdb.InterruptException as error:
        raise KeyboardInterrupt from error
    except RuntimeError as error:
        if "interrupted" in str(error).lower():
            raise KeyboardInterrupt from error
        raise


@contextmanager
def report_sql_error_at(location: Location) -> Iterator[None]:
    """Report a query that fails on real values at the file that holds it."""
    try:
        with translate_duckdb_errors(f"build {location.path.name}"):
            yield
    except duckdb.Error as error:
        raise MistakeError(
            location, f"This fails on the records: {plain_message(error)}"
        ) from error


class Database:
    def __init__(self, threads: int = 1, scratch: Path | None = None, memory: str = "") -> None:
        self.connection = connect(threads, scratch, memory)
        self._code_lists: set[str] = set()
        self._views: dict[str, str] = {}
        self._steps: list[Callable[[str], str]] = []

    def close(self) -> None:
        self.connection.close()

    def add_raw(self, table: Table, rows: Rows) -> None:
        """Register the rows that flattening made for the table, under `raw_name(table)`."""
        self.name_rows(raw_name(table), rows)

    def name_rows(self, name: str, rows: Rows, condition: str = "true") -> None:
        """The condition is for rows in files."""
        if isinstance(rows, pa.Table):
            self.connection.register(name, rows)
        elif self._views.get(name) != (query := f"FROM {parquet_scan(rows)} WHERE {condition}"):
            self.connection.execute(f"CREATE OR REPLACE VIEW {quoted(name)} AS {query}")
            self._views[name] = query

    def definition(self, table: Table) -> str:
        """The table's query. The tables that it reads must already be in the database."""
        self._add_code_lists(table)
        if isinstance(table, ClusterTable):
            with report_sql_error_at(table.location):
                return clustered(self.connection, table)
        if isinstance(table, CodeTable):
            return f"FROM {CODES}.{quoted(table.code_lists[0].name)}"
        return layers_of(table, self._call_steps).rows()

    def late_problems(self, table: Table) -> str:
        """The query for what goes wrong after flattening, if the table `has_late_problems`.

        It has PROBLEM_COLUMNS and `code_list`.
        """
        self._add_code_lists(table)
        return layers_of(table, self._call_steps).problems()

    def define(self, table: Table) -> int:
        """Builds the table in memory, and returns the number of its rows."""
        with report_sql_error_at(table.location):
            query = f"CREATE TABLE {quoted(table.name)} AS {self.definition(table)}"
            return int(self.connection.execute(query).fetchall()[0][0])

    def arrow(self, query: str) -> pa.Table:
        return self.connection.sql(query).to_arrow_table()

    def _add_code_lists(self, table: Table) -> None:
        for codes in () if isinstance(table, YamlTable) else table.code_lists:
            if codes.name not in self._code_lists:
                self._code_lists.add(codes.name)
                self.connection.register("_codes", codes.arrow())
                self.connection.execute(f"CREATE TABLE {CODES}.{quoted(codes.name)} AS FROM _codes")

    def _call_steps(self, steps: Sequence[Step], value: str) -> str:
        if not (known := self._steps):
            # Not by Arrow, whose buffers DuckDB 1.5 frees too early inside CASE and coalesce.
            self.connection.create_function(
                "_steps", lambda which, text: known[which](text), [INTEGER, VARCHAR], VARCHAR
            )
        known.append(lru_cache(_VALUES_REMEMBERED)(partial(_run_steps, steps)))
        return f"nullif(_steps({len(known) - 1}, {value}), '')"


def _run_steps(steps: Sequence[Step], value: str) -> str:
    """The steps' result, or a BadValue's kind, message and code list, each after FAILED."""
    try:
        return apply_steps(steps, value)
    except BadValue as bad:
        return "\x1e".join(("", bad.kind, bad.message, bad.code_list))
