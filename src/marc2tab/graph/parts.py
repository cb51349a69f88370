"""Cuts a graph into parts that can be loaded one by one."""

from collections.abc import Generator, Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from marc2tab.graph.spill import read_blocks, scratch_folder, write_blocks

_HAS_BLANK_NODE = r"^(?:[^ ]+ [^ ]+ )?_:"


def in_parts(
    statements: Iterable[pa.Array], size: int | None, scratch: Path
) -> Generator[Iterator[pa.Array], None, None]:
    """Parts of `size` statements, and then one part with all that have a blank node.

    A blank node's label holds only within a file, so two files would make two nodes of it.
    An empty graph has one empty part. Without a size, the one part is the whole graph.
    """
    if size is None:
        yield iter(statements)
        return
    with scratch_folder(scratch) as folder:
        aside = write_blocks([], folder / "blank-nodes")

        def without_blank_nodes() -> Iterator[pa.Array]:
            for batch in statements:
                is_blank = pc.match_substring_regex(batch, _HAS_BLANK_NODE)
                write_blocks([batch.filter(is_blank)], aside)
                yield batch.filter(pc.invert(is_blank))

        is_empty = True
        for _, part in groupby(_numbered(without_blank_nodes(), size), itemgetter(0)):
            is_empty = False
            yield map(itemgetter(1), part)
        if is_empty or aside.stat().st_size:
            yield read_blocks(aside)


def _numbered(batches: Iterable[pa.Array], size: int) -> Iterator[tuple[int, pa.Array]]:
    """The batches, cut where a part ends, each with the number of its part."""
    done = 0
    for batch in batches:
        while len(batch):
            head = batch[: size - done % size]
            yield done // size, head
            done += len(head)
            batch = batch[len(head) :]
