"""The Parquet files of a run, and the cache that keeps them for later runs.

A file's key is a digest of everything that decides its content, the code included, so no entry
can be stale. Its name also holds a checksum, so a damaged one is noticed and made again.
"""

import os
import re
import secrets
import shutil
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
from filelock import FileLock, Timeout

from marc2tab.atomic import writing_to
from marc2tab.caches import evict
from marc2tab.digests import digest, file_checksum
from marc2tab.tables.raw import PROBLEM_KIND

_ENTRY = re.compile(r"([0-9a-f]{40})-[0-9a-f]{40}\.parquet")
_SCRATCH_PREFIX = "marc2tab-run-"
QUICK_TO_WRITE = {
    "compression": "lz4",
    "use_dictionary": False,
    "write_statistics": [PROBLEM_KIND],
    "store_schema": False,
    "write_batch_size": 1 << 14,
}
_LIBRARIES = (
    "duckdb",
    "ftfy",
    "morph-kgc",
    "pandas",
    "pyarrow",
    "pymarc",
    "pyoxigraph",
    "python-stdnum",
)


@cache
def code_version() -> str:
    package = Path(__file__).parents[1]
    sources = [path.read_text(encoding="utf-8") for path in sorted(package.rglob("*.py"))]
    return digest(sources, [version(name) for name in _LIBRARIES], unicodedata.unidata_version)


def key_of(*parts: object) -> str:
    return digest(code_version(), parts)


def holds_problems(raw: Path) -> bool:
    """For a file of raw rows. Its footer tells, which is far quicker to read than a column."""
    footer = pq.read_metadata(raw)
    column = footer.schema.names.index(PROBLEM_KIND)
    chunks = (footer.row_group(number).column(column) for number in range(footer.num_row_groups))
    return any(one.num_values > getattr(one.statistics, "null_count", 0) for one in chunks)


def draft_in(scratch: Path) -> Path:
    """A new name. Dask may run a task twice, so each attempt writes a file of its own."""
    return scratch / f"{secrets.token_hex(8)}.tmp"


def writing_in(scratch: Path) -> AbstractContextManager[None]:
    return writing_to(f"scratch files in {scratch.parent}")


@dataclass(frozen=True)
class ParquetDir:
    """Where a run writes its Parquet files. Workers get a copy of this."""

    scratch: Path
    cache: Path | None

    def path(self, key: str) -> Path:
        return self.scratch / f"{key}.parquet"

    def save(self, key: str, table: pa.Table) -> None:
        with self.writing(key) as path:
            pq.write_table(table, path, **QUICK_TO_WRITE)

    @contextmanager
    def writing(self, key: str) -> Iterator[Path]:
        draft = draft_in(self.scratch)
        with writing_in(self.scratch):
            yield draft
            if self.cache:
                with suppress(OSError):
                    _link(draft, self.cache / _entry_name(key, draft))
            draft.replace(self.path(key))


class Store:
    """Finds a file among those of this run or, in the main process, in the cache."""

    def __init__(self, directory: ParquetDir, *, reads_cache: bool = True) -> None:
        self.directory = directory
        self._cached = dict(_entries(directory.cache)) if reads_cache else {}

    def has(self, key: str) -> bool:
        """Whether the file exists. If so it is now at `directory.path(key)`, safe from eviction."""
        path = self.directory.path(key)
        if path.exists():
            return True
        if entry := self._cached.pop(key, None):
            with suppress(OSError):
                _link(Path(entry.path), path)
                if entry.name == _entry_name(key, path):
                    os.utime(entry.path)
                    return True
                Path(entry.path).unlink()
            path.unlink(missing_ok=True)
        return False


@contextmanager
def open_store(folder: Path | None, size: int, *, caching: bool) -> Iterator[Store]:
    """Scratch files go in `folder`, or else in the system's temporary folder."""
    parent = folder or Path(tempfile.gettempdir())
    entries = parent / "entries" if folder and caching else None
    with ExitStack() as stack:
        with writing_to(f"scratch files in {parent}"):
            (entries or parent).mkdir(parents=True, exist_ok=True)
            _clear_leftovers(parent)
            scratch = parent.resolve() / f"{_SCRATCH_PREFIX}{secrets.token_hex(8)}"
            lock = scratch.with_suffix(".lock")
            stack.callback(lock.unlink, missing_ok=True)
            stack.enter_context(FileLock(lock))
            stack.callback(shutil.rmtree, scratch, ignore_errors=True)
            scratch.mkdir(mode=0o777 if folder else 0o700)
        stack.callback(lambda: evict((entry for _, entry in _entries(entries)), size))
        yield Store(ParquetDir(scratch, entries and entries.resolve()))


def _clear_leftovers(parent: Path) -> None:
    """Scratch folders whose lock nobody holds are those of killed runs."""
    for scratch in parent.glob(f"{_SCRATCH_PREFIX}{'[0-9a-f]' * 16}"):
        lock = scratch.with_suffix(".lock")
        with suppress(OSError, Timeout):
            with FileLock(lock, timeout=0):
                shutil.rmtree(scratch)
            lock.unlink(missing_ok=True)


def _entries(folder: Path | None) -> Iterator[tuple[str, os.DirEntry[str]]]:
    if folder:
        with suppress(OSError), os.scandir(folder) as entries:
            yield from ((found[1], one) for one in entries if (found := _ENTRY.fullmatch(one.name)))


def _entry_name(key: str, path: Path) -> str:
    return f"{key}-{digest(key, file_checksum(path))}.parquet"


def _link(source: Path, target: Path) -> None:
    try:
        target.hardlink_to(source)
    except FileExistsError:
        raise
    except OSError:
        shutil.copyfile(source, target)
