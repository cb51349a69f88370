"""Reads the notations inside a pages.yml: IRIs, paths, templates, patterns, Turtle and SPARQL."""

import io
import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

import pyoxigraph

from marc2tab.mapping.syntax import XSD, is_iri
from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mistakes import advice
from marc2tab.project.pages import PathStep, PropertyPath, PropertyPaths, Template, fill_in
from marc2tab.project.query_vetting import Refusal, prefixed_names, refusal_for, vetted
from marc2tab.yamlnodes import Node

_TERM = r"<[^<>\s]*>|[^\s/^\[\]<>]+"
_STEP = re.compile(rf"\s*(\^?)({_TERM})(?:\[({_TERM})\])?\s*(?:/(?!\s*$)|$)")
_VOID_SAMPLES = dict.fromkeys(("title", "about", "triples", "classes", "class", "members"), "<>")


class Syntax:
    """Each method raises MistakeError, at the line of `node`, if the text is wrong."""

    def __init__(self, prefixes: Mapping[str, str], vocabulary: Vocabulary) -> None:
        self.prefixes, self._vocabulary = prefixes, vocabulary

    def iri(self, written: str, node: Node) -> str:
        prefix, colon, name = written.partition(":")
        if written.startswith("<") or name.startswith("//"):
            iri = written.strip("<>")
        elif colon and prefix in self.prefixes:
            iri = self.prefixes[prefix] + name
        elif colon:
            raise node.mistake(f'There is no prefix "{prefix}".{advice(prefix, self.prefixes)}')
        else:
            iri = ""
        if not is_iri(iri):
            raise node.mistake(f'"{written}" is neither a prefixed name nor an IRI.')
        return iri

    def term(self, written: str, node: Node) -> str:
        """A class or property, checked against its vocabulary."""
        iri = self.iri(written, node)
        self._vocabulary.check(iri, written, node.location)
        return f"<{iri}>"

    def terms(self, nodes: Iterable[Node]) -> list[str]:
        return [self.term(node.text(), node) for node in nodes]

    def paths(self, nodes: Iterable[Node]) -> PropertyPaths:
        return tuple(self._path(node.text(), node) for node in nodes)

    def template(self, node: Node) -> Template:
        parts = enumerate(re.split(r"\$\((.*?)\)", node.text()))
        return tuple(self._path(part, node) if index % 2 else part for index, part in parts)

    def path_or_template(self, node: Node) -> Template:
        return self.template(node) if "$(" in node.text() else self.paths([node])

    def _path(self, text: str, node: Node) -> PropertyPath:
        if text == ".":
            return ()
        found = list(_STEP.finditer(text))
        if not found or "".join(step[0] for step in found) != text:
            raise node.mistake(
                f'"{text}" is not a path. Write properties with / between them, as in '
                "ex:part[ex:Class]/ex:name, and a whole IRI between < and >."
            )
        return tuple(
            PathStep(self.term(predicate, node), bool(caret), class_ and self.term(class_, node))
            for caret, predicate, class_ in (step.groups("") for step in found)
        )

    def pattern(self, written: str, node: Node) -> re.Pattern[str]:
        """A regular expression, in which `$(ex:)` is that namespace with or without its host."""

        def namespace(found: re.Match[str]) -> str:
            path = re.sub("^https?://[^/]+/", "", self.iri(found[1], node))
            return f"(?:(?:https?://[^/]+/)?{re.escape(path)})"

        try:
            return re.compile(re.sub(r"\$\(([\w-]+:)\)", namespace, written), re.IGNORECASE)
        except re.error as error:
            raise node.mistake(f"This is not a regular expression: {error.msg}.") from None

    def turtle(self, node: Node) -> str:
        """The text with all prefixes declared, and its $(…) still to fill in."""
        text = self._declared(self.prefixes) + node.text()
        sample = io.BytesIO(fill_in(text, _VOID_SAMPLES).encode())
        try:
            list(pyoxigraph.parse(sample, "text/turtle", base_iri="http://example.org/"))
        except (SyntaxError, ValueError) as error:
            reason = re.sub(r" on line \d+ at position \d+$", "", str(error))
            raise node.mistake(f"This is not Turtle: {reason}.") from None
        return text

    def query(self, node: Node) -> tuple[str, frozenset[str]]:
        """The query with its prefixes declared, and the terms that it needs a graph to have."""
        used = [name for name in prefixed_names(node.text()) if name[0] in self.prefixes]
        query = f"{self._declared(prefix for prefix, _ in used)}\n{node.text()}".strip()
        try:
            _parse_query(vetted(query, _parse_query))
        except SyntaxError as error:
            raise node.mistake(refusal_for(query, error).message) from None
        except Refusal as refusal:
            raise node.mistake(refusal.message) from None
        terms = (f"<{self.prefixes[prefix]}{name}>" for prefix, name in used if name)
        return query, frozenset(term for term in terms if XSD not in term)

    def _declared(self, prefixes: Iterable[str]) -> str:
        return "".join(f"PREFIX {one}: <{self.prefixes[one]}>\n" for one in sorted(set(prefixes)))


def _parse_query(query: str) -> None:
    """Raise SyntaxError for a bad query. This is quicker than starting the endpoint's engine."""
    _empty_store().query(query)


@cache
def _empty_store() -> Any:
    return pyoxigraph.Store()
