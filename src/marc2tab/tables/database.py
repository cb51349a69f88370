"""The tables of one run in DuckDB, which joins them and runs the SQL ones."""

import re
import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

import duckdb
import pyarrow as pa

from marc2tab.errors import OutputError
from marc2tab.mistakes import Location, MistakeError
from marc2tab.tables.clusters import clustered
from marc2tab.tables.codes import CodeList
from marc2tab.tables.model import (
    NUMBER_COLUMNS,
    ClusterTable,
    CodeTable,
    FieldTable,
    QueryTable,
    Table,
)

CODES = "codes"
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
        connection.execute(f"SET allowed_directories = [{literal(scratch)}, {_exactly(scratch)}]")
    connection.execute(
        f"CREATE SCHEMA {CODES}; SET enable_progress_bar = false; "
        "SET enable_external_access = false; SET lock_configuration = true"
    )
    return connection


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def declare(connection: Connection, table: Table) -> None:
    columns = ", ".join(f"{quoted(name)} {_type(name)}" for name in table.column_names)
    connection.execute(f"CREATE TABLE IF NOT EXISTS {quoted(table.name)} ({columns})")


def declare_codes(connection: Connection, codes: CodeList) -> None:
    columns = ", ".join(f"{quoted(name)} TEXT" for name in codes.columns)
    connection.execute(f"CREATE TABLE IF NOT EXISTS {CODES}.{quoted(codes.name)} ({columns})")


def _type(column: str) -> str:
    return "BIGINT" if column in NUMBER_COLUMNS else "TEXT"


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

    def close(self) -> None:
        self.connection.close()

    def add_raw(self, table: Table, rows: Rows) -> None:
        """The rows that flattening made, before "for" narrows them."""
        self.name_rows(raw_name(table), rows)

    def name_rows(self, name: str, rows: Rows) -> None:
        if isinstance(rows, pa.Table):
            self.connection.register(name, rows)
        else:
            self.connection.execute(f"CREATE VIEW {quoted(name)} AS FROM {parquet_scan(rows)}")

    def definition(self, table: Table) -> str:
        """The query that gives the table, once those that it reads are there."""
        for codes in () if isinstance(table, FieldTable) else table.code_lists:
            self._add_codes(codes)
        if isinstance(table, ClusterTable):
            with report_sql_error_at(table.location):
                return clustered(self.connection, table)
        if isinstance(table, CodeTable):
            return f"FROM {CODES}.{quoted(table.code_lists[0].name)}"
        if isinstance(table, QueryTable):
            cells = ", ".join(map(_as_cell, table.column_names))
            return f"SELECT {cells} FROM (\n{table.sql}\n)"
        own = {*table.provenance, *(column.name for column in table.own_columns)}
        cells = ", ".join(
            f"{'own' if name in own else 'parent'}.{quoted(name)}" for name in table.column_names
        )
        return f"SELECT {cells} FROM {_narrowed(table, 'JOIN')} WHERE own._kind IS NULL"

    def define(self, table: Table) -> int:
        """Builds the table in memory, and returns the number of its rows."""
        with report_sql_error_at(table.location):
            query = f"CREATE TABLE {quoted(table.name)} AS {self.definition(table)}"
            return int(self.connection.execute(query).fetchall()[0][0])

    def arrow(self, query: str) -> pa.Table:
        return self.connection.sql(query).to_arrow_table()

    def _add_codes(self, codes: CodeList) -> None:
        if codes.name not in self._code_lists:
            self._code_lists.add(codes.name)
            self.connection.register("_codes", codes.arrow())
            self.connection.execute(f"CREATE TABLE {CODES}.{quoted(codes.name)} AS FROM _codes")


def reading_order(names: Sequence[str]) -> str:
    """For ORDER BY: by record and field, and then by all else, so that ties fall one way."""
    return ", ".join(map(quoted, sorted(names, key=lambda name: name not in NUMBER_COLUMNS)))


def parquet_scan(paths: Sequence[Path]) -> str:
    return f"read_parquet([{', '.join(map(_exactly, paths))}], hive_partitioning = false)"


def _exactly(path: Path) -> str:
    """DuckDB takes * ? and [ for wildcards, even in the name of a folder."""
    return literal(re.sub(r"[*?\[]", r"[\g<0>]", str(path)))


def flattening_problems(table: Table) -> str:
    """The query for what went wrong in the rows that the table keeps."""
    return (
        "SELECT own.record, _field AS field, _value AS value, _kind AS kind, _message AS message "
        f"FROM {_narrowed(table, 'SEMI JOIN')} WHERE _kind IS NOT NULL"
    )


def raw_name(table: Table) -> str:
    return f"_raw_{table.name}"


def _narrowed(table: Table, join: str) -> str:
    own = f"{quoted(raw_name(table))} AS own"
    parent = table.parent if isinstance(table, FieldTable) else None
    if parent is None:
        return own
    keys = [k for k in ("record", "position") if k in table.provenance and k in parent.provenance]
    equal = " AND ".join(f"own.{key} = parent.{key}" for key in keys)
    return f"{own} {join} {quoted(parent.name)} AS parent ON {equal}"


def _as_cell(name: str) -> str:
    cast = f"CAST({quoted(name)} AS {_type(name)})"
    cell = cast if name in NUMBER_COLUMNS else f"nullif({cast}, '')"
    return f"{cell} AS {quoted(name)}"
