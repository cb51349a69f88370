"""HDT, through the optional pyhdtkit, which holds the whole graph in memory."""

import importlib
from collections.abc import Generator, Iterable, Mapping
from pathlib import Path
from types import ModuleType

import pyarrow as pa

from marc2tab.errors import OutputError
from marc2tab.graph.spill import scratch_folder
from marc2tab.graph.terms import parse_literal, split_triple


def library() -> ModuleType:
    """pyhdtkit's low-level writer. Its ttl2hdt would change literals and blank node labels."""
    try:
        return importlib.import_module("pyhdtkit.hdt.reader")
    except ImportError:
        raise OutputError(
            "HDT output needs Python 3.12 or later, and pyhdtkit. "
            'In the folder of marc2tab, run: pip install ".[hdt]"'
        ) from None


def as_hdt(
    statements: Iterable[pa.Array], _prefixes: Mapping[str, str], scratch: Path | None
) -> Generator[bytes, None, None]:
    entries: dict[str, str] = {}
    triples = [
        tuple(entries.get(term) or entries.setdefault(term, _entry(term)) for term in terms)
        for batch in statements
        for terms in map(split_triple, batch.to_pylist())
    ]
    if not triples:
        raise OutputError("The graph is empty, and pyhdtkit cannot write an empty HDT file.")
    with scratch_folder(scratch) as folder:
        library().write_hdt(triples, folder / "graph.hdt")
        yield (folder / "graph.hdt").read_bytes()


def _entry(term: str) -> str:
    """A term as HDT's dictionary holds it: an IRI bare, and a literal's text unescaped."""
    if term.startswith("<"):
        return term[1:-1]
    if term.startswith("_"):
        return term
    if "\0" in term:
        raise OutputError(f"HDT cannot hold the character U+0000, which is in {term!r}.")
    ending = term.rpartition('"')[2]
    return f'"{parse_literal(term).text}"{ending}'
