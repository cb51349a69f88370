"""Quoting of names, texts and paths for DuckDB's SQL."""

import re
from collections.abc import Sequence
from pathlib import Path

PARTS_APART = "chr(31)"
FAILED = "chr(30)"
"""When a step rejects a value, this stands before the problem's kind, message and code list."""
QUICK_PARQUET = (
    "FORMAT parquet, COMPRESSION lz4_raw, DICTIONARY_SIZE_LIMIT 100, WRITE_BLOOM_FILTER false"
)
"""Options of COPY, for a file that is read only a few times, and whole."""


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def parquet_scan(paths: Sequence[Path]) -> str:
    return f"read_parquet([{', '.join(map(path_literal, paths))}], hive_partitioning = false)"


def path_literal(path: Path) -> str:
    """DuckDB takes * ? and [ for wildcards, even in the name of a folder."""
    return literal(re.sub(r"[*?\[]", r"[\g<0>]", str(path)))
