"""Keeps small results from one command to the next, so that an edit costs only what it changes.

A result is found by a digest of all that decides it, with the code and the installed libraries, so
it cannot be stale. It is stored as JSON with a checksum, in the user's own cache folder: nothing
that came with a project is read. A damaged, half-written or unwritable file only costs time.

    with remembering():
        columns = remembered(("columns", sql), lambda: ask_the_database(sql))
"""

import hashlib
import json
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from platformdirs import user_cache_path

from marc2tab.caches import evict
from marc2tab.digests import digest, file_checksum
from marc2tab.tracing import Trace, note, tracing

_MOST_BYTES = 25_000_000
_BLOCK = 4096
_OWN_FILE = re.compile(r"[0-9a-f]{40}")
_NAMES_THAT_EVICT = "04"
"""Listing the folder takes time, so only one new file in 64 leads to it: those named below this."""
Result = TypeVar("Result")


@dataclass
class _Memo:
    folder: Path
    checksums: dict[str, str] = field(default_factory=dict)
    needs_eviction: bool = False


_current: ContextVar[_Memo | None] = ContextVar("memo", default=None)


@contextmanager
def remembering() -> Iterator[None]:
    """For the length of one command. Outside this block, nothing is recalled or kept."""
    memo = _Memo(user_cache_path("marc2tab", appauthor=False) / "memo")
    token = _current.set(memo)
    try:
        yield
    finally:
        _current.reset(token)
        if memo.needs_eviction:
            _evict(memo.folder)


def remembered(key: object, compute: Callable[[], Result]) -> Result:
    """`compute` must depend on the key alone, and give lists, dicts, text and numbers."""
    result: Result | None = recall(key)
    if result is None:
        keep(key, result := compute())
    return result


def remembered_reading(
    key: object, read: Callable[[], Result], interface_of: Callable[[str], object] = lambda _: None
) -> Result:
    """Like `remembered`, but `read` may also depend on the files and tables that it reads.

    If it finds a mistake, even a warning, it is run again the next time.
    """
    result: Result
    if known := recall(key):
        files, tables, result = known
        if all(_is_unchanged(*file) for file in files.items()) and all(
            interface_of(name) == interface for name, interface in tables.items()
        ):
            note(Trace(files, tables))
            return result
    with tracing() as trace:
        result = read()
    if not trace.has_mistakes:
        keep(key, [trace.files, trace.tables, result])
    return result


def recall(key: object) -> Any:
    """What was last kept under the key, or None."""
    if path := _path(key):
        with suppress(OSError, ValueError):
            checksum, _, text = path.read_text(encoding="ascii").partition("\n")
            if checksum == digest(path.name, text):
                with suppress(OSError):
                    os.utime(path)
                return json.loads(text)
    return None


def keep(key: object, result: object) -> None:
    if path := _path(key):
        text = json.dumps(result)
        with suppress(OSError):
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            # Overwriting would make some file systems write to the disk at once.
            path.unlink(missing_ok=True)
            path.write_text(f"{digest(path.name, text)}\n{text}", encoding="ascii")
        if (memo := _current.get()) and path.name < _NAMES_THAT_EVICT:
            memo.needs_eviction = True


def _is_unchanged(path: str, checksum: str) -> bool:
    found = memo.checksums if (memo := _current.get()) else {}
    if path not in found:
        try:
            found[path] = file_checksum(Path(path))
        except OSError:
            return False
    return found[path] == checksum


def _path(key: object) -> Path | None:
    memo = _current.get()
    return memo.folder / digest(_installation(), key) if memo else None


@cache
def _installation() -> str:
    """A digest of our code, of Python's version, and of the name and version of each library."""
    files = sorted(Path(__file__).parent.rglob("*.py"))
    sources = hashlib.sha256(b"\0".join(map(Path.read_bytes, files))).hexdigest()
    libraries = [one.name for folder in sys.path for one in sorted(Path(folder).glob("*-info"))]
    return digest(sources, sys.version, libraries)


def _evict(folder: Path) -> None:
    with suppress(OSError), os.scandir(folder) as entries:
        evict((one for one in entries if _OWN_FILE.fullmatch(one.name)), _MOST_BYTES, _BLOCK)
