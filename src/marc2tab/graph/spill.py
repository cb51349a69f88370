"""Statements set aside in scratch files, to be read back in the same order."""

import struct
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import pyarrow as pa

from marc2tab.atomic import writing_to

BLOCK_BYTES = 128 << 10

_SCHEMA = pa.schema([("statement", pa.string())])
_CODEC = pa.Codec("lz4_raw")
_SIZES = struct.Struct("<QQ")


@contextmanager
def scratch_folder(parent: Path | None) -> Iterator[Path]:
    """A new folder that goes away afterwards, in `parent` or the system's temporary folder."""
    with writing_to(f"scratch files in {parent or 'the temporary folder'}"):
        if parent:
            parent.mkdir(parents=True, exist_ok=True)
        folder = tempfile.TemporaryDirectory(prefix="marc2tab-", dir=parent)
    with folder as name:
        yield Path(name)


def slices(statements: pa.Array, size: int) -> Iterator[pa.Array]:
    """The array in pieces of about `size` bytes, none of them empty."""
    rows = max(1, len(statements) * size // max(1, statements.nbytes))
    for start in range(0, len(statements), rows):
        yield statements.slice(start, rows)


def packed_block(statements: pa.Array) -> bytes:
    if not len(statements):
        # Of an empty slice, Arrow would write a whole buffer of the array that it was cut from.
        statements = pa.array([], pa.string())
    plain = pa.RecordBatch.from_arrays([statements], schema=_SCHEMA).serialize()
    packed: bytes = _CODEC.compress(plain, asbytes=True)
    return _SIZES.pack(len(packed), plain.size) + packed


def read_block(file: BinaryIO) -> pa.Array:
    packed_size, plain_size = _SIZES.unpack(file.read(_SIZES.size))
    plain = _CODEC.decompress(file.read(packed_size), plain_size)
    return pa.ipc.read_record_batch(plain, _SCHEMA).column(0)


def write_blocks(batches: Iterable[pa.Array], path: Path) -> Path:
    """Append statements to a file, in small compressed blocks."""
    name = f"scratch files in {path.parent}"
    with writing_to(name):
        path.touch()
    for batch in batches:
        with writing_to(name), path.open("ab") as file:
            for block in slices(batch.cast(pa.string()), BLOCK_BYTES):
                file.write(packed_block(block))
    return path


def read_blocks(path: Path, *, keep: bool = False) -> Iterator[pa.Array]:
    """The blocks of a file, which is deleted after the last unless `keep` is set."""
    position, end = 0, path.stat().st_size
    while position < end:
        # Opened anew for each block: a merge reads more files than macOS lets a process hold.
        with path.open("rb") as file:
            file.seek(position)
            block, position = read_block(file), file.tell()
        yield block
    if not keep:
        path.unlink()
