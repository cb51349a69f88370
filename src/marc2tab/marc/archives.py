"""Unpacking gzip, bz2, xz, zip and tar as streams, within the limits."""

import bz2
import gzip
import io
import lzma
import os
import re
import shutil
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import IO, Any, Self

from marc2tab.errors import InputError
from marc2tab.marc import limits

CHUNK_BYTES = 1 << 20
_COMPRESSIONS: dict[bytes, Callable[[Any], Any]] = {
    rb"\x1f\x8b\x08": gzip.open,
    rb"BZh[1-9](?:1AY&SY|\x17rE8P)": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
_ZIP = re.compile(rb"PK(?:\x03\x04|\x05\x06)")
_TAR = re.compile(rb"(?s).{257}ustar(?:\x00|  \x00)")
_DAMAGE = (
    gzip.BadGzipFile,
    zipfile.BadZipFile,
    tarfile.TarError,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    ValueError,
)
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}


@dataclass
class InputStream:
    """One file of records, unpacked."""

    name: str
    is_named: bool
    """Whether the user named this very file, rather than a folder or archive that holds it."""
    head: bytes
    read: Callable[[], bytes]
    """Gives the chunks that follow the head, then nothing."""
    is_cut_off: Callable[[], bool]


def is_hidden(path: str) -> bool:
    """Whether a path leads through a file or folder that systems keep for themselves."""
    return any(
        (name.startswith(".") and name != "..") or name in ("__MACOSX", "Thumbs.db", "desktop.ini")
        for name in PurePosixPath(path).parts
    )


def printable(name: str) -> str:
    return "".join(char if char.isprintable() else "\ufffd" for char in name)


@contextmanager
def reading(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise _damaged(name, error) from error
    except NotImplementedError as error:
        raise InputError(f"{name}: cannot be unpacked ({error}). Unpack it first.") from error
    except OSError as error:
        if error.errno is None:  # As bz2 reports damage.
            raise _damaged(name, error) from error
        raise InputError(f"{name}: cannot be read ({error.strerror or error}).") from error


def _damaged(name: str, error: Exception) -> InputError:
    return InputError(f"{name}: the archive is damaged ({error}). Get a new copy.")


class DiskFile(io.RawIOBase):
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

    def __init__(self, stream: Any, name: str, file: DiskFile) -> None:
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
        with reading(self._name):
            if isinstance(self._stream, gzip.GzipFile | bz2.BZ2File | lzma.LZMAFile):
                chunk = self._decompress(self._stream)
            else:
                chunk = self._stream.read(CHUNK_BYTES)
        # What a tar file holds was counted with it, but for the holes of a sparse file.
        is_counted = isinstance(self._stream, _TarMember) and not self._stream.is_sparse
        if self._stream is not self._file and not is_counted:
            self._file.count_unpacked(len(chunk))
        return chunk

    def _decompress(self, stream: io.BufferedIOBase) -> bytes:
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


def unpack(
    stream: Any, name: str, is_named: bool, file: DiskFile, depth: int
) -> Iterator[InputStream]:
    chunks = _Chunks(stream, name, file)
    source = InputStream(name, is_named, chunks.head, chunks.next_chunk, lambda: chunks.is_cut_off)
    opener = next((one for mark, one in _COMPRESSIONS.items() if re.match(mark, chunks.head)), None)
    is_tar = _TAR.match(chunks.head)
    if not (opener or is_tar or _ZIP.match(chunks.head)):
        yield source
    elif depth == limits.ARCHIVE_DEPTH:
        raise InputError(f"{name}: archives are nested more than {depth} deep. Unpack them first.")
    elif opener:
        with opener(chunks) as decompressed:
            yield from unpack(decompressed, name, is_named, file, depth + 1)
    elif is_tar:
        yield from _tar_members(chunks, name, file, depth + 1)
    elif stream is file and file.seekable():
        yield from _zip_members(file, source, file, depth + 1)
    else:
        with tempfile.TemporaryFile() as copy:
            with reading(name):
                shutil.copyfileobj(chunks, copy)
            yield from _zip_members(copy, source, file, depth + 1)


def _zip_members(
    stream: Any, source: InputStream, file: DiskFile, depth: int
) -> Iterator[InputStream]:
    with reading(source.name):
        archive = zipfile.ZipFile(stream)
    with archive:
        members = [
            member
            for member in sorted(archive.infolist(), key=lambda member: member.filename)
            if not member.filename.endswith("/") and not is_hidden(member.filename)
        ]
        if not members or _OFFICE_MEMBERS & set(archive.namelist()):
            yield source
            return
        for member in members:
            name = f"{source.name}/{printable(member.filename)}"
            if member.flag_bits & 1:
                raise InputError(f"{name}: it is locked with a password. Unpack it first.")
            # The other methods of zipfile expand a block without any bound.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(f"{name}: it is packed by an unusual method. Unpack it first.")
            with reading(name):
                unzipped = archive.open(member)
            with unzipped:
                yield from unpack(unzipped, name, False, file, depth)


class _TarMember(tarfile.ExFileObject):
    def __init__(self, archive: tarfile.TarFile, header: tarfile.TarInfo) -> None:
        super().__init__(archive, header)
        self.is_sparse = header.issparse()


class _TarHeader(tarfile.TarInfo):
    @classmethod
    def fromtarfile(cls, archive: tarfile.TarFile) -> Self:
        """tarfile would take a damaged or missing header for the end of the archive."""
        try:
            return super().fromtarfile(archive)
        except tarfile.HeaderError as error:
            if type(error).__name__ == "EOFHeaderError":
                raise
            raise tarfile.ReadError(error) from error


def _tar_members(chunks: Any, name: str, file: DiskFile, depth: int) -> Iterator[InputStream]:
    """In their stored order, since a stream cannot be sorted."""
    with reading(name), tarfile.open(fileobj=chunks, mode="r|", tarinfo=_TarHeader) as archive:
        while header := archive.next():
            archive.members.clear()  # type: ignore[attr-defined]
            if header.isfile() and not is_hidden(header.name):
                inner = f"{name}/{printable(header.name.removeprefix('./'))}"
                yield from unpack(_TarMember(archive, header), inner, False, file, depth)
    # The checksum of a compressed file comes at its very end.
    while chunks.next_chunk():
        pass
