"""A graph as pages.yml reads it: the kinds, titles and summaries of its nodes."""

import re
from collections.abc import Callable, Iterable
from itertools import zip_longest
from urllib.parse import unquote

from marc2tab.graph.terms import RDF_FIRST, RDF_REST, RDF_TYPE, parse_literal, spell_literal
from marc2tab.project.pages import ANY_VALUE, Kind, Pages, PathStep, PropertyPath, Template
from marc2tab.web.site.triples import TripleDatabase, document_of

MOST_FOLLOWED = 101
"""The most nodes followed at each step of a path, so that a much-linked node stays cheap."""

_LIST_STEPS = (RDF_FIRST, RDF_REST)
_MOST_IN_A_TEMPLATE = 3


def last_name(iri: str) -> str:
    """`<http://example.org/a/b>` gives `b`."""
    return unquote(re.split("[/#]", iri.strip("<>").rstrip("/#"))[-1])


def in_words(iri: str) -> str:
    """The name of a class or property for people: otherFormat becomes "Other format"."""
    name = last_name(iri).replace("_", " ")
    name = re.sub("(?<=[a-z])[A-Z](?=[a-z])", lambda found: f" {found[0].lower()}", name)
    name = re.sub("(?<=[a-z])(?=[A-Z])", " ", name)
    return name[:1].upper() + name[1:]


def _filled(template: Template, text_of: Callable[[PropertyPath], str]) -> str:
    values = {part: text_of(part) for part in template if not isinstance(part, str)}
    if values and not any(values.values()):
        return ""
    return "".join(part if isinstance(part, str) else values[part] for part in template).strip()


class Values(list[str]):
    """The terms that paths lead to."""

    is_ordered = False
    """Whether they came from an RDF list, so that their order means something."""


class Reading:
    """Looks nodes up by the rules of pages.yml. Make one for each request or indexing pass."""

    def __init__(self, triples: TripleDatabase, pages: Pages) -> None:
        self.triples, self.pages = triples, pages
        self._has_lists = RDF_FIRST in triples.predicates

    def classes(self, node: str) -> list[str]:
        return self.triples.objects(node, RDF_TYPE, MOST_FOLLOWED)

    def is_part(self, node: str) -> bool:
        """Whether it is a blank node, or a fragment that belongs to a resource with triples."""
        return node[0] == "_" or (self._has_document(node) and not self.kinds(node))

    def _has_document(self, node: str) -> bool:
        return "#" in node and self.triples.is_subject(document_of(node))

    def kinds(self, node: str) -> list[Kind]:
        classes = set(self.classes(node))
        kinds = [kind for kind in self.pages.kinds if kind.fits(node, classes)]
        if kinds and self._has_document(node):
            return [kind for kind in kinds if kind.fragments]
        return kinds

    def kind_name(self, node: str) -> str:
        names = [kind.name for kind in self.kinds(node)] or map(in_words, self.classes(node))
        return next(iter(names), "Resource")

    def term_name(self, term: str) -> str:
        """The name of a class or property."""
        return self.pages.name_of(term[1:-1]) or in_words(term)

    def moved_to(self, node: str) -> list[str]:
        """The present IRIs of a former one, which is a node that has only `moved` triples."""
        present, passed = [], [node]
        for one in passed:
            if targets := self._moves(one):
                passed += [t for t in targets if t not in passed][: MOST_FOLLOWED - len(passed)]
            elif one != node and one[0] == "<" and self.triples.describes(one):
                present.append(one)
        return present

    def _moves(self, node: str) -> list[str]:
        moved, triples = self.pages.moved, self.triples
        if not (moved and all(one in moved for one in triples.predicates_from(node))):
            return []
        return [one for each in sorted(moved) for one in triples.objects(node, each, MOST_FOLLOWED)]

    def list_members(self, node: str) -> list[str]:
        """The members in order, if the node is an RDF list."""
        members: list[str] = []
        while self._has_lists and node[:1] == "_" and len(members) < MOST_FOLLOWED:
            members += self.triples.objects(node, RDF_FIRST, 1)
            rest = self.triples.objects(node, RDF_REST, 1)
            # A cell without a member ends it, so that no circle goes on for ever.
            node = rest[0] if rest and self.triples.objects(rest[0], RDF_FIRST, 1) else ""
        return members

    def follow(
        self, start: str, paths: Iterable[PropertyPath], most: int = MOST_FOLLOWED
    ) -> Values:
        """The values of the paths, with hidden ones left out, codes named and lists expanded."""
        found = Values()
        for path in paths:
            nodes = [start]
            for step, following in zip_longest(path, path[1:]):
                reached = self._step(nodes, step, most)
                if self._has_lists and not (following and following.predicate in _LIST_STEPS):
                    members = list(map(self.list_members, reached))
                    found.is_ordered |= any(members)
                    pairs = zip(reached, members, strict=True)
                    reached = [one for node, listed in pairs for one in listed or [node]][:most]
                nodes = [
                    self._named(step.predicate, node)
                    for node in dict.fromkeys(reached)
                    if (not step.of_class or step.of_class in self.classes(node))
                    and not self.is_hidden(step.predicate, node)
                ]
            found += nodes
        found[:] = dict.fromkeys(found)
        return found

    def _step(self, nodes: list[str], step: PathStep, most: int) -> list[str]:
        reached: list[str] = []
        for node in nodes:
            if step.backwards:
                reached += self.triples.subjects(step.predicate, node, most - len(reached))
            else:
                reached += self.triples.objects(node, step.predicate, most - len(reached))
        return reached

    def code_name(self, predicate: str, term: str) -> str | None:
        """What `values` calls a literal, as `Finnish` for `"fi"`."""
        names = self.pages.values.get(predicate)
        return names.get(parse_literal(term).text) if names and term[0] == '"' else None

    def _named(self, predicate: str, term: str) -> str:
        return spell_literal(name) if (name := self.code_name(predicate, term)) else term

    def is_hidden(self, predicate: str, term: str) -> bool:
        hidden = self.pages.hidden
        if (predicate, ANY_VALUE) in hidden:
            return True
        return term[0] == '"' and (predicate, parse_literal(term).text) in hidden

    def title(self, node: str, kinds: list[Kind] | None = None) -> str:
        """The name that the graph gives it, if any."""
        kinds = self.kinds(node) if kinds is None else kinds
        own = (template for kind in kinds for template in kind.title)
        for template in (*own, *((path,) for path in self.pages.labels)):
            if title := _filled(template, lambda path: self._first_text(node, path)):
                return title
        return ""

    def _first_text(self, node: str, path: PropertyPath) -> str:
        literals = [parse_literal(one) for one in self.follow(node, [path]) if one[0] == '"']
        # The pages are in English.
        literals.sort(key=lambda one: one.language[:2] not in ("", "en"))
        return next((one.text for one in literals if one.text.strip()), "")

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

    def filled(self, node: str, template: Template) -> str:
        """`ISSN $(ex:issn)` gives `ISSN 0317-8471`, or nothing if none of its paths has a value."""
        return _filled(template, lambda path: self._listed(node, path))

    def _listed(self, node: str, path: PropertyPath) -> str:
        found = self.follow(node, [path])
        texts = list(map(self.text, found))
        shown = texts if found.is_ordered else sorted(set(texts))[:_MOST_IN_A_TEMPLATE]
        separator = "; " if any("," in text for text in shown) else ", "
        return separator.join(shown) + " …" * (len(set(texts)) > len(shown))

    def telling_apart(self, node: str) -> list[str]:
        templates = (one for kind in self.kinds(node) for one in kind.tell_apart)
        return list(filter(None, (self.filled(node, one) for one in templates)))

    def summary(self, node: str) -> list[str]:
        for kind in self.kinds(node):
            if texts := list(filter(None, (self.filled(node, one) for one in kind.summary))):
                return texts
        return []
