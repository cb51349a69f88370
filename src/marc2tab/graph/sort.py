"""The final sort: many Parquet files of triples become one ordered stream without duplicates."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import duckdb
import pyarrow as pa


def sorted_statements(
    sources: Sequence[tuple[Sequence[Path], str | None]], scratch: Path, threads: int
) -> Iterator[pa.Array]:
    """The distinct statements of all sources in byte order."""
    selects: list[str] = []
    parameters: list[object] = []
    for files, graph in sources:
        if files:
            selects.append("SELECT triple || ? AS statement FROM read_parquet(?)")
            parameters += [f" <{graph}>" if graph else "", [str(file) for file in files]]
    if not selects:
        return
    config = {"threads": str(threads), "memory_limit": "500MB", "temp_directory": str(scratch)}
    with duckdb.connect(config=dict(config)) as database:
        query = f"SELECT DISTINCT statement FROM ({' UNION ALL '.join(selects)}) ORDER BY 1"
        for batch in database.execute(query, parameters).to_arrow_reader(65_536):
            yield batch.column(0)
