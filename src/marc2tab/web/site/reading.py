"""A graph as pages.yml reads it: the kinds, titles and summaries of its nodes."""

import re
from collections.abc import Iterable
from urllib.parse import unquote

from marc2tab.graph.terms import RDF_TYPE, parse_literal
from marc2tab.project.pages import Kind, Pages, Sentence, Trail
from marc2tab.web.site.triples import Triples, document_of

MOST_FOLLOWED = 101
"""Nodes at each step of a trail, so that a hub costs no more than any other node."""


def last_name(iri: str) -> str:
    return unquote(re.split("[/#]", iri.strip("<>").rstrip("/#"))[-1])


def in_words(iri: str) -> str:
    """The name of a class or property for people: otherFormat becomes "Other format"."""
    name = last_name(iri).replace("_", " ")
    name = re.sub("(?<=[a-z])[A-Z](?=[a-z])", lambda found: f" {found[0].lower()}", name)
    name = re.sub("(?<=[a-z])(?=[A-Z])", " ", name)
    return name[:1].upper() + name[1:]


class Reading:
    """Serves one request, or one pass over the graph."""

    def __init__(self, triples: Triples, pages: Pages) -> None:
        self.triples, self.pages = triples, pages

    def classes(self, node: str) -> list[str]:
        return self.triples.objects(node, RDF_TYPE, MOST_FOLLOWED)

    def is_part(self, node: str) -> bool:
        """Whether it is a blank node, or a fragment of a resource that has triples itself."""
        return node[0] == "_" or ("#" in node and self.triples.is_subject(document_of(node)))

    def kinds(self, node: str) -> list[Kind]:
        classes = set(self.classes(node))
        kinds = [kind for kind in self.pages.kinds if kind.fits(node, classes)]
        return [] if kinds and self.is_part(node) else kinds

    def kind_name(self, node: str) -> str:
        names = [kind.name for kind in self.kinds(node)] or map(in_words, self.classes(node))
        return next(iter(names), "Resource")

    def follow(self, start: str, trails: Iterable[Trail]) -> list[str]:
        found = (value for trail in trails for value in self._follow(start, trail))
        return list(dict.fromkeys(found))

    def _follow(self, start: str, trail: Trail) -> list[str]:
        nodes = [start]
        for predicate, backwards, of_class in trail:
            reached: list[str] = []
            for node in nodes:
                room = MOST_FOLLOWED - len(reached)
                if backwards:
                    reached += self.triples.subjects(predicate, node, room)
                else:
                    reached += self.triples.objects(node, predicate, room)
            nodes = [
                node
                for node in dict.fromkeys(reached)
                if (not of_class or of_class in self.classes(node))
                and not self.is_hidden(predicate, node)
            ]
        return nodes

    def is_hidden(self, predicate: str, term: str) -> bool:
        return term[0] == '"' and (predicate, parse_literal(term).text) in self.pages.hidden

    def title(self, node: str, kinds: list[Kind] | None = None) -> str:
        """The name that the graph gives it, if any."""
        kinds = self.kinds(node) if kinds is None else kinds
        for trail in (*(trail for kind in kinds for trail in kind.title), *self.pages.labels):
            literals = [parse_literal(one) for one in self._follow(node, trail) if one[0] == '"']
            # The pages are in English.
            for literal in sorted(literals, key=lambda one: one.language[:2] not in ("", "en")):
                if literal.text.strip():
                    return literal.text
        return ""

    def text(self, term: str) -> str:
        """Any term in words. It is never empty for a node."""
        if term[0] == '"':
            return parse_literal(term).text
        title = self.title(term) if self.triples.is_subject(term) else ""
        if name := title or self.pages.name_of(term[1:-1]):
            return name
        if term[0] == "_":
            return next(map(in_words, self.classes(term)), "Unnamed")
        return last_name(term) if self.triples.describes(term) else term[1:-1]

    def sentence(self, node: str, sentence: Sentence) -> str:
        """Empty if it has trails and none of them leads to a value."""
        values = {
            part: ", ".join(sorted({self.text(one) for one in self._follow(node, part)})[:3])
            for part in sentence
            if not isinstance(part, str)
        }
        if values and not any(values.values()):
            return ""
        return "".join(part if isinstance(part, str) else values[part] for part in sentence).strip()

    def summary(self, node: str) -> list[str]:
        for kind in self.kinds(node):
            if texts := list(filter(None, (self.sentence(node, one) for one in kind.summary))):
                return texts
        return []
