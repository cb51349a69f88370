"""Files, folders and standard input, as a series of plain streams of bytes."""

import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from marc2tab.errors import InputError
from marc2tab.marc.archives import DiskFile, InputStream, is_hidden, printable, reading, unpack
from marc2tab.marc.pymarc_input import RecordStream

Inputs = Sequence[str | Path] | RecordStream
"""Files and folders, or the pymarc records that a program gives."""


def input_files(inputs: Inputs) -> list[Path]:
    """The files that would be read, in order. Standard input is not among them."""
    if isinstance(inputs, RecordStream):
        return []
    return [path for path, _ in _paths(inputs) if path is not None]


def sources(
    inputs: Sequence[str | Path], progress: Callable[[int], None] | None
) -> Iterator[InputStream]:
    for path, is_named in list(_paths(inputs)):
        name = "standard input" if path is None else printable(str(path))
        with reading(name):
            stream = sys.stdin.buffer if path is None else path.open("rb")
        try:
            file = DiskFile(stream, name, progress)
            yield from unpack(file, name, is_named, file, 0)
            file.finish()
        finally:
            if path is not None:
                stream.close()


def _paths(inputs: Sequence[str | Path]) -> Iterator[tuple[Path | None, bool]]:
    for given in inputs:
        path = Path(given)
        with reading(str(given)):
            if str(given) == "-":
                yield None, True
            elif path.is_dir():
                yield from ((file, False) for file in _walk(path, set()))
            elif path.exists():
                yield path, True
            else:
                raise InputError(f"{given}: there is no such file or folder.")


def _walk(folder: Path, visited: set[Path]) -> Iterator[Path]:
    if folder.resolve() in visited:
        return
    visited.add(folder.resolve())
    for path in sorted(folder.iterdir(), key=lambda path: path.name):
        if is_hidden(path.name):
            continue
        if path.is_dir():
            yield from _walk(path, visited)
        elif path.is_file():
            yield path
        elif not path.exists():
            raise InputError(f"{path}: the link leads to no file.")
