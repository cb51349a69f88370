"""What the graph readers share: pyoxigraph's parsers, and spelling the terms they give."""

import io
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

import pyoxigraph

from marc2tab.graph.terms import spell_literal

_POSITION = re.compile(r" on line (\d+) at position \d+$")


class BadSyntaxError(Exception):
    """A fault in a graph file, with its line if that is known."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


class _ChunkFile(io.RawIOBase):
    """Chunks of bytes as a file. It keeps their failure, which pyoxigraph would disguise."""

    def __init__(self, chunks: Iterable[bytes]) -> None:
        self._chunks = filter(None, chunks)
        self._current = io.BytesIO()
        self.failure: BaseException | None = None

    def read(self, size: int = -1, /) -> bytes:
        if data := self._current.read(size):
            return data
        try:
            self._current = io.BytesIO(next(self._chunks, b""))
        except BaseException as failure:
            self.failure = failure
        return self._current.read(size)


def parse(chunks: Iterable[bytes], media_type: str, base: str | None = None) -> Iterator[Any]:
    """The triples or quads in UTF-8 text, as pyoxigraph's objects."""
    source = _ChunkFile(chunks)
    try:
        yield from pyoxigraph.parse(source, media_type, base_iri=base)
    except (SyntaxError, OSError, ValueError) as error:
        if not source.failure:
            position = _POSITION.search(str(error))
            line = int(position[1]) if position else None
            raise BadSyntaxError(_POSITION.sub("", str(error)), line) from None
    if source.failure:
        raise source.failure


class Speller:
    """Spells pyoxigraph's terms. Blank nodes not in `labels` are numbered as they come."""

    def __init__(self, labels: dict[str, str] | None = None) -> None:
        self._labels = labels or {}

    def triple(self, triple: Any) -> str:
        return " ".join(map(self.term, (triple.subject, triple.predicate, triple.object)))

    def term(self, term: Any) -> str:
        if isinstance(term, pyoxigraph.NamedNode):
            return f"<{_checked(term.value)}>"
        if isinstance(term, pyoxigraph.Literal):
            if language := term.language:
                return spell_literal(term.value, _usual_case(language))
            return spell_literal(term.value, datatype=_checked(term.datatype.value))
        if isinstance(term, pyoxigraph.BlankNode):
            return self.blank_node(term.value)
        raise BadSyntaxError(f"quoted triples (RDF-star) are not supported: << {term} >>")

    def blank_node(self, name: str) -> str:
        return self._labels.setdefault(name, f"_:b{len(self._labels) + 1}")


@lru_cache(4096)
def _checked(iri: str) -> str:
    """The parsers do not check an IRI that they join from a namespace and a name."""
    try:
        pyoxigraph.NamedNode(iri)
    except ValueError:
        raise BadSyntaxError(f"{iri!r} is not a valid IRI") from None
    return iri


def _usual_case(language: str) -> str:
    """A tag as BCP 47 recommends writing it, such as sr-Latn-RS. The parser lowers all tags."""
    subtags = language.split("-")
    for index, subtag in enumerate(subtags):
        if len(subtag) == 1:
            break
        if index and len(subtag) == 2:
            subtags[index] = subtag.upper()
        elif index and len(subtag) == 4:
            subtags[index] = subtag.capitalize()
    return "-".join(subtags)
