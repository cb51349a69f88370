"""What the page of one resource shows."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from marc2tab.graph.terms import RDF_FIRST, RDF_REST, RDF_TYPE, parse_literal
from marc2tab.project.pages import PathStep
from marc2tab.web.site.cards import MOST_VALUES, Card, CardField, Cards, in_order
from marc2tab.web.site.links import Link, Links
from marc2tab.web.site.reading import MOST_FOLLOWED, Reading
from marc2tab.web.site.triples import document_of

MOST_PARTS = 200
_MOST_THINGS = 20
_DEEPEST = 4
_INSIDE = 10
"""Extra incoming links to read, since those from the resource's own parts are not shown."""


@dataclass(frozen=True)
class Value:
    link: Link
    anchor: str = ""
    statements: "list[PropertyValues]" = field(default_factory=list)
    members: "list[Value]" = field(default_factory=list)
    """Its members, if it is an RDF list."""


@dataclass(frozen=True)
class PropertyValues:
    name: str
    term: str
    values: list[Value]
    more: str


class Resource:
    def __init__(self, node: str, reading: Reading, links: Links) -> None:
        self.node, self.iri, self.anchor = node, node[1:-1], _anchor(node)
        self._reading, self._triples, self._links = reading, reading.triples, links
        self._shown = {node}
        self.title = reading.text(node)
        self.summary = [text for text in reading.summary(node) if text != self.title]
        self.whole = links.link(document_of(node)) if reading.is_part(node) else None
        self.kind = reading.kind_name(node)

    @property
    def address(self) -> str:
        return self._links.address(self.node)

    @cached_property
    def cards(self) -> list[Card]:
        return Cards(self.node, self._reading, self._links).all()

    @cached_property
    def things(self) -> "list[Resource]":
        """Its fragments that are of a kind, such as #Work and #Instance.

        A browser does not send the fragment of an IRI, so one page must show them all.
        """
        reading, fragments = self._reading, self._triples.fragments(self.node, MOST_PARTS)
        ranked = [
            (reading.pages.kinds.index(kinds[0]), node)
            for node in fragments
            if (kinds := reading.kinds(node))
        ]
        return [Resource(node, reading, self._links) for _, node in sorted(ranked)[:_MOST_THINGS]]

    @property
    def is_only_things(self) -> bool:
        return bool(self.things) and not self._reading.kinds(self.node)

    @cached_property
    def statements(self) -> list[PropertyValues]:
        """Every triple, with blank nodes and fragments where they are first mentioned."""
        statements = self._statements(self.node, 0)
        fragments = self._triples.fragments(self.node, MOST_PARTS)
        # A generator, as describing one fragment may take in a later one.
        left = (self._value(one, 1) for one in fragments if one not in self._shown)
        if values := list(left):
            statements.append(
                PropertyValues("Other parts" if statements else "Parts", "", values, "")
            )
        return statements

    @property
    def is_cut_short(self) -> bool:
        return len(self._shown) >= MOST_PARTS

    def _statements(self, node: str, depth: int) -> list[PropertyValues]:
        statements = []
        for predicate in sorted(self._triples.predicates_from(node), key=self._order):
            terms = self._triples.objects(node, predicate, MOST_VALUES + 1)
            values = [self._value(term, depth + 1, predicate) for term in terms[:MOST_VALUES]]
            has_more = len(terms) > MOST_VALUES
            more = self._links.query_for(node, ((PathStep(predicate),),)) if has_more else ""
            name, term = self._reading.term_name(predicate), self._links.shorten(predicate)
            statements.append(PropertyValues(name, term, values, more))
        return statements

    def _value(self, term: str, depth: int, predicate: str = "") -> Value:
        if term[0] == '"':
            return Value(replace(self._links.link(term), notes=self._notes(predicate, term)))
        is_own = term[0] == "_" or document_of(term) == self.node
        if is_own and term not in self._shown and depth <= _DEEPEST and not self.is_cut_short:
            self._shown.add(term)
            if members := self._reading.list_members(term):
                return Value(Link(""), members=[self._value(one, depth) for one in members])
            anchor = _anchor(term)
            is_taken = any(thing.node == term for thing in self.things)
            name = Link(anchor and f"#{anchor}")
            return Value(name, "" if is_taken else anchor, self._statements(term, depth))
        link = self._links.link(term)
        text = self._links.shorten(term) if link.text == term[1:-1] else link.text
        return Value(replace(link, text=text, notes=[]))

    def _notes(self, predicate: str, literal: str) -> list[str]:
        """The name of a code, or else the literal's language or datatype."""
        _, language, datatype = parse_literal(literal)
        if name := self._reading.code_name(predicate, literal):
            return [name]
        if language:
            return [self._reading.pages.language_name(language)]
        return [self._links.shorten(f"<{datatype}>")] if datatype else []

    def _order(self, predicate: str) -> tuple[bool, str]:
        return predicate != RDF_TYPE, self._reading.term_name(predicate).casefold()

    @cached_property
    def inward(self) -> list[CardField]:
        """The resources that link to this one."""
        fields = []
        for predicate in sorted(self._triples.predicates_to(self.node), key=self._order):
            nodes = self._triples.subjects(predicate, self.node, MOST_VALUES + _INSIDE + 1)
            owners = [one for one in dict.fromkeys(map(self._owner, nodes)) if one != self.node]
            has_more = len(owners) > MOST_VALUES or len(nodes) > MOST_VALUES + _INSIDE
            more = (
                self._links.query_for(self.node, ((PathStep(predicate, True),),))
                if has_more
                else ""
            )
            is_move = predicate in self._reading.pages.moved
            current = [one for one in owners if not (is_move and self._reading.moved_to(one))]
            if links := in_order(self._links.links(current[:MOST_VALUES])):
                name = "In a list" if predicate == RDF_FIRST else self._reading.term_name(predicate)
                fields.append(CardField(name, links, more))
        return fields

    def _owner(self, node: str) -> str:
        """The resource that a blank node or fragment belongs to."""
        for _ in range(MOST_FOLLOWED if RDF_REST in self._triples.predicates else _DEEPEST):
            if node[0] == "_":
                node = next(self._mentioning(node), node)
        return document_of(node) if self._reading.is_part(node) else node

    def _mentioning(self, node: str) -> Iterator[str]:
        for predicate in self._triples.predicates_to(node):
            yield from self._triples.subjects(predicate, node, 1)

    @cached_property
    def successors(self) -> list[tuple[str, str]]:
        """The wording and the node for each resource that has taken this one's place."""
        parts = [self.node, *self._triples.fragments(self.node, MOST_FOLLOWED)]
        found = (
            (wording, document_of(successor))
            for predicate, wording in self._reading.pages.successors.items()
            for part in parts
            for successor in self._triples.objects(part, predicate, MOST_VALUES)
            if successor[0] == "<" and document_of(successor) != document_of(self.node)
        )
        split = [("is now", one) for one in self._reading.moved_to(self.node)]
        return list(dict.fromkeys([*found, *split]))


def _anchor(node: str) -> str:
    return node[:-1].partition("#")[2]
