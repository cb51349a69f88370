"""Gzip whose bytes depend on the content alone, and whose work can be shared.

The content is cut into blocks of a fixed size, which are compressed independently and joined
into one gzip member. It names no file, time or system.
"""

import struct
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import partial

BLOCK_BYTES = 8 << 20
_HEADER = b"\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\xff"

RunInOrder = Callable[[Iterable[Callable[[], bytes]]], Iterable[bytes]]
"""Calls each function, perhaps in another process, and gives the results in order."""


def gzipped(chunks: Iterable[bytes | memoryview], run: RunInOrder | None) -> Iterator[bytes]:
    checksum = size = 0

    def tasks() -> Iterator[Callable[[], bytes]]:
        nonlocal checksum, size
        waiting = bytearray()
        for chunk in chunks:
            checksum, size = zlib.crc32(chunk, checksum), size + len(chunk)
            waiting += chunk
            while len(waiting) >= BLOCK_BYTES:
                yield partial(_deflated, waiting[:BLOCK_BYTES], zlib.Z_SYNC_FLUSH)
                del waiting[:BLOCK_BYTES]
        yield partial(_deflated, waiting, zlib.Z_FINISH)

    yield _HEADER
    yield from run(tasks()) if run else (task() for task in tasks())
    yield struct.pack("<II", checksum, size % 2**32)


def _deflated(block: bytearray, ending: int) -> bytes:
    compressor = zlib.compressobj(wbits=-zlib.MAX_WBITS)
    return compressor.compress(block) + compressor.flush(ending)
