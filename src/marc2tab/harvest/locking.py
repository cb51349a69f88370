"""Keeps two runs out of one folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from marc2tab.atomic import writing_to
from marc2tab.errors import OutputError


@contextmanager
def only_run_in(folder: Path, refusal: str) -> Iterator[None]:
    """Lock the folder, or raise `refusal` if it is locked. A killed process leaves no lock."""
    lock = FileLock(folder / "lock", timeout=0)
    with writing_to(folder):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire()
        except Timeout:
            raise OutputError(f"{refusal} This run did nothing.") from None
    try:
        yield
    finally:
        lock.release()
