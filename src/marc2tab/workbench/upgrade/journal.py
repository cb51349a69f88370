"""Writes an upgrade so that it can be undone, even if it is killed half-way.

First the earlier files and a list of the changes are put aside, then the project is marked as
unfinished, and only then is it changed. Other commands refuse a project with that mark.
"""

import hashlib
import json
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from marc2tab.atomic import replacing, writing_to
from marc2tab.errors import InputError
from marc2tab.harvest.locking import only_run_in
from marc2tab.mistakes import short_path
from marc2tab.project.config import UNFINISHED_UPGRADE
from marc2tab.workbench.upgrade.versions import MAPPINGS, visible_paths

_CHANGES = "changes.json"


class Undone(NamedTuple):
    files: int
    set_aside: list[Path]
    """Copies of the files that had been edited since the upgrade."""


class Journal:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._unfinished = root / UNFINISHED_UPGRADE
        self._folder = self._unfinished.parent
        self._before = self._folder / "before"
        self.earlier_mappings = self._before / MAPPINGS
        """The whole mappings folder as it was before the last upgrade."""

    @property
    def is_unfinished(self) -> bool:
        return self._unfinished.exists()

    @property
    def can_undo(self) -> bool:
        return (self._before / _CHANGES).exists()

    @contextmanager
    def locked(self) -> Iterator[None]:
        with only_run_in(self._folder, "Another upgrade is running in this project."):
            _put(self._folder / ".gitignore", b"*\n")
            yield

    def write(self, writes: Mapping[Path, bytes | None], mappings: Path) -> None:
        """Give each file its content, or delete it for None. If that fails, nothing changes."""
        self._put_aside(writes, mappings)
        _put(self._unfinished, b"")
        try:
            for path, data in writes.items():
                _put(path, data)
        except BaseException:
            self.undo()
            raise
        self._unfinished.unlink()

    def undo(self) -> Undone:
        changes = self._changes()
        _put(self._unfinished, b"")
        aside = next(path for n in count(1) if not (path := self._folder / f"edited-{n}").exists())
        restored, set_aside = 0, []
        for name, copy, checksum in changes:
            path = self._root / name
            before, present = (self._before / copy).read_bytes() if copy else None, _content(path)
            if present == before:
                continue
            if present is not None and _checksum(present) != checksum:
                set_aside.append(aside.joinpath(*(p for p in Path(name).parts if p != "..")))
                _put(set_aside[-1], present)
            _put(path, before)
            restored += 1
        self._unfinished.unlink()
        self._forget()
        return Undone(restored, set_aside)

    def _changes(self) -> list[list[str]]:
        """For each file: its path, that of its earlier copy if any, and its new checksum."""
        try:
            changes: list[list[str]] = json.loads((self._before / _CHANGES).read_bytes())
        except (OSError, ValueError) as error:
            raise InputError(
                f"{short_path(self._before / _CHANGES)} is lost or damaged, so the upgrade cannot "
                f"be undone. Restore the project from git or from {short_path(self._before)}, "
                f"and delete {short_path(self._folder)}."
            ) from error
        return changes

    def _put_aside(self, writes: Mapping[Path, bytes | None], mappings: Path) -> None:
        self._forget()
        copies = {
            path: Path(MAPPINGS, path.relative_to(mappings)) for path in visible_paths(mappings)
        }
        for path in copies.keys() - writes.keys():
            with writing_to(copy := self._before / copies[path]):
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, copy)
        changes = []
        for number, (path, data) in enumerate(writes.items()):
            name = ""
            if (before := _content(path)) is not None:
                name = copies.get(path, Path(f"{number}-{path.name}")).as_posix()
                _put(self._before / name, before)
            changes.append([os.path.relpath(path, self._root), name, _checksum(data or b"")])
        _put(self._before / _CHANGES, json.dumps(changes, indent=1).encode())

    def _forget(self) -> None:
        with writing_to(self._before):
            # The list goes first, so that it never names a copy that is gone.
            (self._before / _CHANGES).unlink(missing_ok=True)
            if self._before.exists():
                shutil.rmtree(self._before)


def _put(path: Path, data: bytes | None) -> None:
    """Write the file whole or not at all. For None, delete it and the folders that it empties."""
    if data is not None:
        with replacing() as files:
            files.open(path).write(data)
        return
    with writing_to(path):
        path.unlink(missing_ok=True)
    with suppress(OSError):
        for folder in path.parents:
            folder.rmdir()


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
