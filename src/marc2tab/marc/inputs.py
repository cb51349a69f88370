"""Files, folders, archives and standard input, as a series of plain streams of bytes."""

import gzip
import io
import os
import shutil
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, Any

from marc2tab.errors import InputError
from marc2tab.marc import limits

CHUNK_BYTES = 1 << 20
_GZIP, _ZIP = b"\x1f\x8b\x08", (b"PK\x03\x04", b"PK\x05\x06")
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}


@dataclass
class InputStream:
    """One file of records, unpacked."""

    name: str
    is_named: bool
    """Whether the user named this very file, rather than a folder or zip file that holds it."""
    head: bytes
    read: Callable[[], bytes]
    """Gives the chunks that follow the head, then nothing."""
    is_cut_off: Callable[[], bool]


def input_files(inputs: Sequence[str | Path]) -> list[Path]:
    """The files that would be read, in order. Standard input is not among them."""
    return [path for path, _ in _paths(inputs) if path is not None]


def sources(
    inputs: Sequence[str | Path], progress: Callable[[int], None] | None
) -> Iterator[InputStream]:
    for path, is_named in list(_paths(inputs)):
        name = "standard input" if path is None else _printable(str(path))
        with _reading(name):
            stream = sys.stdin.buffer if path is None else path.open("rb")
        try:
            file = _File(stream, name, progress)
            yield from _unpack(file, name, is_named, file, 0)
            file.finish()
        finally:
            if path is not None:
                stream.close()


def _paths(inputs: Sequence[str | Path]) -> Iterator[tuple[Path | None, bool]]:
    for given in inputs:
        path = Path(given)
        with _reading(str(given)):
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
        if _is_hidden(path.name):
            continue
        if path.is_dir():
            yield from _walk(path, visited)
        elif path.is_file():
            yield path
        elif not path.exists():
            raise InputError(f"{path}: the link leads to no file.")


def _is_hidden(name: str) -> bool:
    return name.startswith(".") or name in ("__MACOSX", "Thumbs.db", "desktop.ini")


def _printable(name: str) -> str:
    return "".join(char if char.isprintable() else "\ufffd" for char in name)


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except (gzip.BadGzipFile, zipfile.BadZipFile, zlib.error, EOFError, ValueError) as error:
        raise InputError(f"{name}: the archive is damaged ({error}). Get a new copy.") from error
    except NotImplementedError as error:
        raise InputError(f"{name}: cannot be unpacked ({error}). Unpack it first.") from error
    except OSError as error:
        raise InputError(f"{name}: cannot be read ({error.strerror or error}).") from error


class _File(io.RawIOBase):
    """A file on disk that reports its progress and limits what is unpacked from it."""

    def __init__(self, stream: IO[bytes], name: str, progress: Callable[[int], None] | None):
        self._stream, self._name, self._progress = stream, name, progress
        self._consumed = self._unpacked = 0
        self._size = None
        if stream.seekable():
            start = stream.tell()
            self._size = stream.seek(0, os.SEEK_END) - start
            stream.seek(start)

    def read(self, size: int = -1) -> bytes:
        data = self._stream.read(size)
        left = len(data) if self._size is None else self._size - self._consumed
        self._advance(min(len(data), left))
        return data

    def seekable(self) -> bool:
        return self._size is not None

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        return self._stream.seek(offset, whence)

    def finish(self) -> None:
        self._advance((self._size or self._consumed) - self._consumed)

    def count_unpacked(self, size: int) -> None:
        self._unpacked += size
        allowed = limits.EXPANSION_RATIO * (self._size or self._consumed)
        if self._unpacked > max(allowed, limits.EXPANSION_ALLOWANCE):
            raise InputError(
                f"{self._name}: the archive expands to more than {limits.EXPANSION_RATIO} times "
                "its size. If it does hold records, unpack it first."
            )

    def _advance(self, size: int) -> None:
        self._consumed += size
        if self._progress and size:
            self._progress(size)


class _Chunks:
    """A stream whose first chunk can be looked at before it is read."""

    def __init__(self, stream: Any, name: str, file: _File) -> None:
        self._stream, self._name, self._file = stream, name, file
        self.is_cut_off = False
        self.head = self.next_chunk()
        self._pending = io.BytesIO(self.head)

    def read(self, size: int = -1) -> bytes:
        if data := self._pending.read(size):
            return data
        self._pending = io.BytesIO(self.next_chunk())
        return self._pending.read(size)

    def next_chunk(self) -> bytes:
        with _reading(self._name):
            if isinstance(self._stream, gzip.GzipFile):
                chunk = self._gunzip(self._stream)
            else:
                chunk = self._stream.read(CHUNK_BYTES)
        if self._stream is not self._file:
            self._file.count_unpacked(len(chunk))
        return chunk

    def _gunzip(self, stream: gzip.GzipFile) -> bytes:
        """Read in small steps, because one long read loses what precedes a cut."""
        chunk = bytearray()
        try:
            while len(chunk) < CHUNK_BYTES and not self.is_cut_off:
                if not (data := stream.read1(CHUNK_BYTES)):
                    break
                chunk += data
        except EOFError:
            self.is_cut_off = True
        return bytes(chunk)


def _unpack(
    stream: Any, name: str, is_named: bool, file: _File, depth: int
) -> Iterator[InputStream]:
    chunks = _Chunks(stream, name, file)
    source = InputStream(name, is_named, chunks.head, chunks.next_chunk, lambda: chunks.is_cut_off)
    if not chunks.head.startswith((_GZIP, *_ZIP)):
        yield source
    elif depth == limits.ARCHIVE_DEPTH:
        raise InputError(f"{name}: archives are nested more than {depth} deep. Unpack them first.")
    elif chunks.head.startswith(_GZIP):
        with gzip.GzipFile(fileobj=chunks, mode="rb") as unzipped:  # type: ignore[call-overload]
            yield from _unpack(unzipped, name, is_named, file, depth + 1)
    elif stream is file and file.seekable():
        yield from _members(file, source, file, depth + 1)
    else:
        with tempfile.TemporaryFile() as copy:
            with _reading(name):
                shutil.copyfileobj(chunks, copy)
            yield from _members(copy, source, file, depth + 1)


def _members(stream: Any, source: InputStream, file: _File, depth: int) -> Iterator[InputStream]:
    with _reading(source.name):
        archive = zipfile.ZipFile(stream)
    with archive:
        members = [
            member
            for member in sorted(archive.infolist(), key=lambda member: member.filename)
            if not member.filename.endswith("/")
            and not any(map(_is_hidden, PurePosixPath(member.filename).parts))
        ]
        if not members or _OFFICE_MEMBERS & set(archive.namelist()):
            yield source
            return
        for member in members:
            name = f"{source.name}/{_printable(member.filename)}"
            if member.flag_bits & 1:
                raise InputError(f"{name}: it is locked with a password. Unpack it first.")
            # The other methods of zipfile expand a block without any bound.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(f"{name}: it is packed by an unusual method. Unpack it first.")
            with _reading(name):
                unzipped = archive.open(member)
            with unzipped:
                yield from _unpack(unzipped, name, False, file, depth)
