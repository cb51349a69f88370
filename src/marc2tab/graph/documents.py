"""Turtle, JSON-LD and RDF/XML, which must know the whole graph before their first line.

The statements go to a scratch file while their namespaces and blank nodes are noted, and are
written on a second pass.
"""

import re
from collections.abc import Generator, Iterable, Iterator, Mapping
from itertools import islice
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from marc2tab.graph import jsonld, rdfxml, turtle
from marc2tab.graph.blank_nodes import blank_node_store
from marc2tab.graph.spill import read_blocks, scratch_folder, write_blocks
from marc2tab.graph.terms import usable_prefixes


class _Survey:
    """A graph in a scratch file, with the prefixes whose namespaces occur in it."""

    def __init__(
        self, statements: Iterable[pa.Array], prefixes: Mapping[str, str], folder: Path
    ) -> None:
        prefixes = usable_prefixes(prefixes)
        self._unseen = {f"<{namespace}" for namespace in prefixes.values()}
        self._unseen |= {f"<{prefix}:" for prefix in prefixes}
        self._path = write_blocks(map(self._look_through, statements), folder / "statements")
        self.prefixes = {
            prefix: namespace
            for prefix, namespace in prefixes.items()
            if f"<{namespace}" not in self._unseen
        }

    def has_scheme(self, prefix: str) -> bool:
        return f"<{prefix}:" not in self._unseen

    def triples(self, matching: str | None = None) -> Iterator[str]:
        for block in read_blocks(self._path, keep=True):
            if matching:
                block = block.filter(pc.match_substring(block, matching))
            yield from block.to_pylist()

    def _look_through(self, batch: pa.Array) -> pa.Array:
        if self._unseen:
            pattern = "|".join(map(re.escape, self._unseen))
            if len(hits := batch.filter(pc.match_substring_regex(batch, pattern))):
                self._unseen = {
                    text for text in self._unseen if not pc.match_substring(hits, text).true_count
                }
        return batch


def as_turtle(
    statements: Iterable[pa.Array], prefixes: Mapping[str, str], scratch: Path | None
) -> Generator[bytes, None, None]:
    with scratch_folder(scratch) as folder, blank_node_store(folder) as blank_nodes:
        graph = _Survey(statements, prefixes, folder)
        blank_nodes.add(graph.triples(matching="_:"))
        yield from _encoded(turtle.document(graph.triples(), graph.prefixes, blank_nodes))


def as_jsonld(
    statements: Iterable[pa.Array], prefixes: Mapping[str, str], scratch: Path | None
) -> Generator[bytes, None, None]:
    with scratch_folder(scratch) as folder:
        graph = _Survey(statements, prefixes, folder)
        # With a prefix called urn, a reader would expand the IRI urn:issn:1234-5679.
        safe = {name: iri for name, iri in graph.prefixes.items() if not graph.has_scheme(name)}
        yield from _encoded(jsonld.document(graph.triples(), safe))


def as_rdfxml(
    statements: Iterable[pa.Array], prefixes: Mapping[str, str], scratch: Path | None
) -> Generator[bytes, None, None]:
    with scratch_folder(scratch) as folder:
        graph = _Survey(statements, prefixes, folder)
        yield from _encoded(rdfxml.document(graph.triples(), graph.prefixes))


def _encoded(texts: Iterator[str]) -> Iterator[bytes]:
    while some := list(islice(texts, 256)):
        yield "".join(some).encode()
