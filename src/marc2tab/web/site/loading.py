"""Fills a store's folder from graph files: the dump, Oxigraph's store, triples and index."""

import os
import sqlite3
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from marc2tab.atomic import writing_to
from marc2tab.errors import OutputError
from marc2tab.graph.formats import format_for, write_graph
from marc2tab.graph.read import read_statements
from marc2tab.graph.sort import sorted_batches
from marc2tab.graph.spill import read_blocks, write_blocks
from marc2tab.mapping.syntax import OWN_LABEL
from marc2tab.project.pages import Pages
from marc2tab.web.site.index import index_name, write_index
from marc2tab.web.site.reading import Reading
from marc2tab.web.site.sparql import engine
from marc2tab.web.site.triples import TripleDatabase, write_triples

DUMP, TRIPLES, OXIGRAPH = "dump.nt.gz", "triples.sqlite", "oxigraph"


def fill(folder: Path, pages: Pages, graphs: Sequence[Path]) -> None:
    with _writing_in(folder), ThreadPoolExecutor(1) as meanwhile:
        statements = sorted_batches(_statements(graphs), folder, os.cpu_count() or 1)
        ordered = write_blocks(statements, folder / "sorted")
        with (folder / DUMP).open("wb") as file:
            write_graph(read_blocks(ordered, keep=True), format_for(DUMP), file, {})
        loaded = meanwhile.submit(engine.load, folder / DUMP, folder / OXIGRAPH)
        write_triples(folder / TRIPLES, (block.to_pylist() for block in read_blocks(ordered)))
        add_index(folder, pages)
        loaded.result()


def add_index(folder: Path, pages: Pages) -> None:
    draft = folder / "index.part"
    with _writing_in(folder), closing(TripleDatabase(folder / TRIPLES)) as triples:
        draft.unlink(missing_ok=True)
        write_index(draft, Reading(triples, pages))
        draft.replace(folder / index_name(pages))


@contextmanager
def _writing_in(folder: Path) -> Iterator[None]:
    try:
        with writing_to(folder.parent):
            yield
    except sqlite3.OperationalError as error:
        raise OutputError(f"Cannot write {folder.parent}: {error}.") from error


def _statements(graphs: Sequence[Path]) -> Iterator[pa.Array]:
    """With several files, each one's blank node labels get its number in front."""
    for number, path in enumerate(graphs):
        for batch in read_statements(path):
            for before, after in [("^", " "), (r"^\S+ \S+ ", "$")] if len(graphs) > 1 else ():
                is_ours = pc.match_substring_regex(batch, before + OWN_LABEL + after)
                renamed = pc.replace_substring_regex(
                    batch, f"({before}_:)", rf"\1f{number}x", max_replacements=1
                )
                batch = pc.if_else(is_ours, batch, renamed)
            yield batch
