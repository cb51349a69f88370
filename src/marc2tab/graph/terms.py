"""RDF terms as text, spelled as in N-Triples.

A triple is `<s> <p> <o>` with single spaces and no final dot. In a literal only the backslash,
the quote and the two line ends are escaped, and xsd:string is never written.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDF_TYPE, RDF_FIRST, RDF_REST, RDF_NIL = (f"<{RDF}{n}>" for n in ("type", "first", "rest", "nil"))
XSD_STRING = "http://www.w3.org/2001/XMLSchema#string"
LONGEST_PARAGRAPH = 1000

# The letters of names, which Turtle and XML define alike.
LETTERS = (
    "A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d"
    "\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd"
)
NAME_CHARACTERS = LETTERS + "_0-9\\-\u00b7\u0300-\u036f\u203f-\u2040"

_PREFIX = re.compile(rf"([{LETTERS}]([{NAME_CHARACTERS}.]*[{NAME_CHARACTERS}])?)?")
_LOCAL_NAME = re.compile(rf"([{LETTERS}_0-9]([{NAME_CHARACTERS}.]*[{NAME_CHARACTERS}])?)?")
_ANY_NAME = re.compile(".*")
_NAMESPACE = re.compile(r"[A-Za-z][A-Za-z0-9+.\-]*:[^\x00-\x20<>\"{}|^`\\]*")
_ESCAPE = re.compile(r'\\([\\"nr])')
_UNESCAPED = {"\\": "\\", '"': '"', "n": "\n", "r": "\r"}


class Literal(NamedTuple):
    """A literal's text, unescaped, with its language or datatype IRI ("" if it has none)."""

    text: str
    language: str = ""
    datatype: str = ""


def split_triple(triple: str) -> tuple[str, str, str]:
    """The subject, predicate and object, each still in N-Triples spelling."""
    subject, predicate, object_ = triple.split(" ", 2)
    return subject, predicate, object_


def parse_literal(term: str) -> Literal:
    """The parts of a term that starts with a quote."""
    text, _, suffix = term[1:].rpartition('"')
    if "\\" in text:
        text = _ESCAPE.sub(lambda match: _UNESCAPED[match[1]], text)
    if suffix.startswith("@"):
        return Literal(text, language=suffix[1:])
    return Literal(text, datatype=suffix[3:-1])


def spell_literal(text: str, language: str = "", datatype: str = "") -> str:
    """The term for a literal."""
    text = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\r", "\\r")
    if language:
        return f'"{text}"@{language}'
    if datatype and datatype != XSD_STRING:
        return f'"{text}"^^<{datatype}>'
    return f'"{text}"'


def usable_prefixes(prefixes: Mapping[str, str]) -> dict[str, str]:
    """The prefixes that can be declared, in alphabetical order."""
    return {
        prefix: namespace
        for prefix, namespace in sorted(prefixes.items())
        if _PREFIX.fullmatch(prefix) and _NAMESPACE.fullmatch(namespace)
    }


def declarations(prefixes: Mapping[str, str]) -> str:
    """Turtle's `@prefix` statements without a line end, so that what follows keeps its lines."""
    return "".join(f"@prefix {name}: <{iri}> . " for name, iri in usable_prefixes(prefixes).items())


class Shortener:
    """Spells terms as Turtle does, with prefixes, and remembers which ones it has used."""

    def __init__(self, prefixes: Mapping[str, str]) -> None:
        self.used: dict[str, str] = {}
        self._prefix_of = {
            namespace: prefix for prefix, namespace in reversed(usable_prefixes(prefixes).items())
        }
        longest_first = sorted(self._prefix_of, key=len, reverse=True)
        self._namespace = re.compile("|".join(map(re.escape, longest_first)) or "(?!)")

    def __call__(self, term: str) -> str:
        if term.startswith("<"):
            return self._iri(term)
        if term.endswith(">"):
            text, _, datatype = term.rpartition("^^")
            return f"{text}^^{self._iri(datatype)}"
        return term

    def display(self, term: str) -> str:
        """For people, not parsers: also `issn:0317-8471#Record`, which Turtle does not allow."""
        return self._iri(term, _ANY_NAME) if term.startswith("<") else self(term)

    def _iri(self, term: str, allowed: re.Pattern[str] = _LOCAL_NAME) -> str:
        match = self._namespace.match(term, 1)
        if not match or not allowed.fullmatch(local := term[match.end() : -1]):
            return term
        prefix = self._prefix_of[match[0]]
        self.used[prefix] = match[0]
        return f"{prefix}:{local}"


class Paragraph(NamedTuple):
    """What is said of one subject, as predicate and object pairs with the types first."""

    subject: str
    pairs: list[tuple[str, str]]


def paragraphs(triples: Iterable[str]) -> Iterator[Paragraph]:
    """Sorted triples by subject. A subject with very many triples gets several paragraphs."""
    current = ""
    types: list[tuple[str, str]] = []
    others: list[tuple[str, str]] = []
    size = 0
    for triple in triples:
        subject, predicate, object_ = triple.split(" ", 2)
        if subject != current or size == LONGEST_PARAGRAPH:
            if size:
                yield Paragraph(current, types + others)
            current, types, others, size = subject, [], [], 0
        (types if predicate == RDF_TYPE else others).append((predicate, object_))
        size += 1
    if size:
        yield Paragraph(current, types + others)
