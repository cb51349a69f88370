"""Names and texts, spelled for DuckDB."""

import re
from collections.abc import Sequence
from pathlib import Path

PARTS_APART = "chr(31)"
FAILED = "chr(30)"
"""Starts the result of steps that could not use their value, and parts what they say of it."""


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def parquet_scan(paths: Sequence[Path]) -> str:
    return f"read_parquet([{', '.join(map(path_literal, paths))}], hive_partitioning = false)"


def path_literal(path: Path) -> str:
    """DuckDB takes * ? and [ for wildcards, even in the name of a folder."""
    return literal(re.sub(r"[*?\[]", r"[\g<0>]", str(path)))
