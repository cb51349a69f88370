"""What the folders that keep results between commands have in common."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path


def is_writable(folder: Path, mode: int = 0o777) -> bool:
    """Makes the folder if it is missing."""
    with suppress(OSError):
        folder.mkdir(mode, parents=True, exist_ok=True)
        return os.access(folder, os.W_OK)
    return False


def evict(entries: Iterable[os.DirEntry[str]], room: int, overhead: int = 0) -> None:
    """Keeps the most recently used files that fit. Each counts as its size and the overhead."""
    files = []
    for entry in entries:
        with suppress(OSError):
            files.append((entry.stat().st_mtime_ns, entry.stat().st_size, entry.path))
    for _, size, path in sorted(files, reverse=True):
        room -= size + overhead
        if room < 0:
            with suppress(OSError):
                Path(path).unlink()
