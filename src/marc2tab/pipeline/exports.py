"""The tables as CSV, Parquet or Excel files."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import BinaryIO

import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet as pq

from marc2tab.atomic import replacing, writing_to
from marc2tab.marc import Inputs
from marc2tab.mistakes import counted
from marc2tab.pipeline import accounts
from marc2tab.pipeline.materialize import protect_inputs
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.run import start_run
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.project.config import Config
from marc2tab.project.profiles import tables_of
from marc2tab.tables.database import report_sql_error_at
from marc2tab.tables.definitions import reading_order
from marc2tab.tables.model import INPUT, PROVENANCE, CodeTable, Table, with_all_they_read
from marc2tab.tables.sql import parquet_scan

_ROWS_AT_ONCE = 65_536


def chosen_tables(config: Config, profile_names: Sequence[str]) -> list[Table]:
    """Those that the profiles read, and those that nothing reads yet."""
    mappings = config.mappings()
    unmapped = mappings.unmentioned_tables()
    read = tables_of(mappings.checked(profile_names or config.profiles))
    tables = with_all_they_read([*read, *unmapped])
    return sorted((t for t in tables if not isinstance(t, CodeTable)), key=lambda t: t.name)


@contextmanager
def flattened(
    config: Config, inputs: Inputs, tables: Sequence[Table], options: Options
) -> Iterator[StoredTables]:
    with start_run(config, options) as run, ExitStack() as stack:
        run.flatten(inputs, tables, None)
        run.workers.stop()
        stored = stack.enter_context(closing(StoredTables(run)))
        # All are built before any is written, so that faulty SQL replaces no earlier export.
        options.progress.stage("Building", len(tables), " tables")
        for table in tables:
            stored.build([table])
            options.progress.advance(1)
        yield stored


def ordered_rows(stored: StoredTables, paths: Sequence[Path]) -> Iterator[pa.Table]:
    """In the order of the records and their fields. The first batch is empty, for the schema."""
    order = reading_order(pq.read_schema(paths[0]).names)
    with report_sql_error_at(INPUT.location):
        rows = stored.database.connection.sql(f"FROM {parquet_scan(paths)} ORDER BY {order}")
        reader = rows.to_arrow_reader(_ROWS_AT_ONCE)
        yield reader.schema.empty_table()
        yield from (pa.Table.from_batches([batch]) for batch in reader)


def export_tables(
    config: Config,
    inputs: Sequence[str | Path],
    tables: Sequence[Table],
    folder: Path,
    format: str,
    options: Options,
) -> str:
    """Returns a sentence on what was read."""
    names = ["tables.xlsx"] if format == "xlsx" else [f"{t.name}.{format}" for t in tables]
    protect_inputs([folder / name for name in (*names, "tables.md")], config, inputs)
    with flattened(config, inputs, tables, options) as stored:
        rows = {table: ordered_rows(stored, stored.files(table)) for table in tables}
        if format == "xlsx":
            from marc2tab.pipeline.workbook import write_workbook

            with replaced(folder / names[0]) as stream:
                write_workbook(rows, stream, stored.run.scratch)
        else:
            for table, name in zip(tables, names, strict=True):
                with replaced(folder / name) as stream:
                    (write_csv if format == "csv" else _write_parquet)(rows[table], stream)
            with replaced(folder / "tables.md") as stream:
                stream.write(_guide(tables).encode())
        return reading_summary(stored, tables)


def reading_summary(stored: StoredTables, tables: Sequence[Table]) -> str:
    queries = [f"SELECT record FROM ({query})" for query in stored.problems(tables)]
    queries.append(f"SELECT record FROM ({accounts.reading_problems(tables)}) WHERE is_read")
    problems = " UNION ".join(queries)
    with report_sql_error_at(INPUT.location):
        (in_records,) = stored.database.arrow(f"SELECT count(*) FROM ({problems})")[0].to_pylist()
    read = counted(stored.run.records, "record")
    if in_records or stored.run.file_problems:
        return f"{read} read. Some have problems, which materialize lists."
    return f"{read} read."


@contextmanager
def replaced(path: Path) -> Iterator[BinaryIO]:
    with replacing() as files, writing_to(path):
        yield files.open(path)


def write_csv(batches: Iterator[pa.Table], stream: BinaryIO) -> int:
    first, row_count = next(batches), 0
    with pyarrow.csv.CSVWriter(stream, first.schema) as writer:
        for rows in batches:
            writer.write_table(rows)
            row_count += len(rows)
    return row_count


def _write_parquet(batches: Iterator[pa.Table], stream: BinaryIO) -> None:
    first = next(batches)
    with pq.ParquetWriter(stream, first.schema, compression="zstd") as writer:
        for rows in batches:
            writer.write_table(rows)


def _guide(tables: Sequence[Table]) -> str:
    lines = ["# The tables in this folder", "", "Where a table has these columns:", ""]
    lines += (f"- `{name}`: {about}" for name, about in PROVENANCE.items())
    for table in tables:
        lines += ("", f"## {table.name}", "", table.about, "")
        lines += (f"- `{column.name}`: {column.about}" for column in table.columns)
    return "\n".join(lines) + "\n"
