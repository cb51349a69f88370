"""The RDF formats: which one a file name asks for, and writing a graph in it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from marc2tab.errors import OutputError
from marc2tab.graph.compression import RunInOrder, gzipped

if TYPE_CHECKING:
    import pyarrow as pa


@dataclass(frozen=True)
class Format:
    """An RDF syntax, gzipped or not. The first extension is the usual one."""

    name: str
    media_type: str
    extensions: tuple[str, ...]
    named_graphs: bool = False
    gzipped: bool = False


N_TRIPLES = Format("N-Triples", "application/n-triples", (".nt", ".ntriples"))
N_QUADS = Format("N-Quads", "application/n-quads", (".nq", ".nquads"), named_graphs=True)
TURTLE = Format("Turtle", "text/turtle", (".ttl", ".turtle"))
JSON_LD = Format("JSON-LD", "application/ld+json", (".jsonld", ".json-ld", ".json"))
RDF_XML = Format("RDF/XML", "application/rdf+xml", (".rdf", ".rdfxml", ".xml", ".owl"))
FORMATS = (N_TRIPLES, N_QUADS, TURTLE, JSON_LD, RDF_XML)
HDT = Format("HDT", "application/vnd.hdt", (".hdt",))
"""Written, but not read."""


def format_for(name: str) -> Format:
    """The format that a file name's extension stands for. "-" is N-Triples."""
    if name == "-":
        return N_TRIPLES
    plain = name.lower().removesuffix(".gz")
    if plain.endswith(HDT.extensions):
        from marc2tab.graph.hdt import library

        # A missing extra is reported before the long work.
        library()
    for format in (*FORMATS, HDT):
        if plain.endswith(format.extensions):
            return replace(format, gzipped=plain != name.lower())
    choices = ", ".join(f"{format.extensions[0]} ({format.name})" for format in FORMATS)
    raise OutputError(
        f"{name}: the name does not say which RDF format this is. "
        f"End it with one of {choices}, and add .gz for gzip."
    )


def write_graph(
    statements: Iterable[pa.Array],
    format: Format,
    stream: BinaryIO,
    prefixes: Mapping[str, str],
    *,
    scratch: Path | None = None,
    run: RunInOrder | None = None,
) -> int:
    """Write sorted statements to a stream, which stays open, and return their number.

    All formats but N-Triples and N-Quads need room in `scratch`, by default the system's
    temporary folder. `run` shares out the work of gzip.
    """
    from marc2tab.graph import documents, hdt, ntriples

    count = 0

    def counted() -> Iterator[pa.Array]:
        nonlocal count
        for batch in statements:
            count += len(batch)
            yield batch

    writer = {
        TURTLE.name: documents.as_turtle,
        JSON_LD.name: documents.as_jsonld,
        RDF_XML.name: documents.as_rdfxml,
        HDT.name: hdt.as_hdt,
    }.get(format.name)
    chunks = writer(counted(), prefixes, scratch) if writer else ntriples.lines(counted())
    with closing(chunks):
        for chunk in gzipped(chunks, run) if format.gzipped else chunks:
            stream.write(chunk)
    return count
