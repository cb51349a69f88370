"""Turtle for people: prefixed, grouped by subject, with blank nodes nested where they are used."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import chain, takewhile

from marc2tab.graph.blank_nodes import BlankNodes, blank_node_store
from marc2tab.graph.terms import RDF_FIRST, RDF_TYPE, Paragraph, Shortener, paragraphs

DEEPEST_NESTING = 12


def readable_turtle(
    triples: Iterable[str], prefixes: Mapping[str, str], comments: Mapping[str, str] | None = None
) -> str:
    """A small graph as Turtle. `comments` gives text to put at the end of a triple's line."""
    ordered = sorted(set(triples), key=_reading_order)
    shorten = Shortener(prefixes)
    with blank_node_store(None) as blank_nodes:
        blank_nodes.add(ordered)
        body = "".join(_Writer(shorten, blank_nodes, comments or {}).graph(ordered))
    return (_declarations(shorten.used) + body).lstrip("\n")


def document(
    triples: Iterable[str], prefixes: Mapping[str, str], blank_nodes: BlankNodes
) -> Iterator[str]:
    """The lines for sorted triples, which `blank_nodes` has already seen."""
    yield _declarations(prefixes)
    yield from _Writer(Shortener(prefixes), blank_nodes, {}).graph(triples)


def _reading_order(triple: str) -> tuple[str, str]:
    """Unlike byte order, this puts <serial> before <serial#title>."""
    subject, _, rest = triple.partition(" ")
    return subject.removesuffix(">"), rest


def _declarations(prefixes: Mapping[str, str]) -> str:
    return "".join(f"@prefix {name}: <{iri}> .\n" for name, iri in sorted(prefixes.items()))


class _Writer:
    def __init__(
        self, shorten: Shortener, blank_nodes: BlankNodes, comments: Mapping[str, str]
    ) -> None:
        self._shorten = shorten
        self._verb = lru_cache(4096)(lambda term: "a" if term == RDF_TYPE else shorten(term))
        self._blank_nodes = blank_nodes
        self._comments = comments

    def graph(self, triples: Iterable[str]) -> Iterator[str]:
        named = paragraphs(takewhile(lambda triple: triple.startswith("<"), triples))
        for paragraph in chain(named, self._blank_nodes.leftovers()):
            subject = self._shorten(paragraph.subject)
            gap = " " if paragraph.pairs[0][0] == RDF_TYPE else "\n    "
            yield from self._lines(paragraph, f"\n{subject}{gap}", " .", 1)

    def _lines(self, paragraph: Paragraph, start: str, close: str, depth: int) -> Iterator[str]:
        subject, pairs = paragraph
        indent = "    " * depth
        in_list = False
        for number, (predicate, term) in enumerate(pairs, 1):
            start += "    " if in_list else f"{self._verb(predicate)} "
            if number == len(pairs):
                end = close
            else:
                next_predicate, next_term = pairs[number]
                in_list = next_predicate == predicate and not next_term.startswith("_")
                end = "," if in_list else " ;"
            yield from self._object((subject, predicate, term), start, end, depth)
            start = indent

    def _object(
        self, triple: tuple[str, str, str], start: str, end: str, depth: int
    ) -> Iterator[str]:
        term, indent = triple[2], "    " * depth
        comment = self._comment(" ".join(triple)) if self._comments else ""
        may_nest = term.startswith("_") and depth <= DEEPEST_NESTING
        if may_nest and (links := self._blank_nodes.take_list(term)):
            yield f"{start}({comment}\n"
            for link, member in links:
                yield from self._object((link, RDF_FIRST, member), f"{indent}    ", "", depth + 1)
            yield f"{indent}){end}\n"
        elif may_nest and (inner := self._blank_nodes.take(term)):
            yield f"{start}[{comment}\n"
            yield from self._lines(inner, f"{indent}    ", "", depth + 1)
            yield f"{indent}]{end}\n"
        else:
            yield f"{start}{self._shorten(term)}{end}{comment}\n"

    def _comment(self, triple: str) -> str:
        text = self._comments.get(triple, "")
        words = "".join(letter if letter.isprintable() else " " for letter in text).split()
        return f"  # {' '.join(words)}" if words else ""
