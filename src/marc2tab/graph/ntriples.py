"""N-Triples and N-Quads: a statement, a dot and a line end."""

from collections.abc import Generator, Iterable

import pyarrow as pa
import pyarrow.compute as pc

_PAST_THE_END = 1 << 31


def lines(statements: Iterable[pa.Array]) -> Generator[memoryview, None, None]:
    """The file's bytes, taken straight from Arrow's buffers."""
    for batch in statements:
        if len(batch):
            ended = pc.binary_replace_slice(batch, _PAST_THE_END, _PAST_THE_END, " .\n")
            size = pc.sum(pc.binary_length(ended)).as_py()
            yield memoryview(ended.buffers()[2])[:size]
