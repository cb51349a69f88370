"""What the page of one resource shows."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from urllib.parse import urlencode

from marc2tab.folding import folded
from marc2tab.graph.terms import RDF_TYPE, Shortener, parse_literal
from marc2tab.project.pages import Section, Step, Trails
from marc2tab.web.site.links import Link, Links
from marc2tab.web.site.reading import MOST_FOLLOWED, Reading, in_words
from marc2tab.web.site.triples import document_of

MOST_VALUES = 25
MOST_PARTS = 200
_DEEPEST = 4
_INSIDE = 10
"""Room for the links that a resource's own parts make to it, which are left out."""


@dataclass(frozen=True)
class Field:
    name: str
    values: list[Link]
    more: str = ""
    """If there are more values than these, the address of a query for them all."""


@dataclass(frozen=True)
class Card:
    heading: str
    fields: list[Field] = field(default_factory=list)
    rows: list[list[Field]] = field(default_factory=list)
    more: str = ""


@dataclass(frozen=True)
class Value:
    link: Link
    anchor: str = ""
    statements: "list[Statement]" = field(default_factory=list)


@dataclass(frozen=True)
class Statement:
    name: str
    term: str
    values: list[Value]
    more: str


class Resource:
    def __init__(self, node: str, reading: Reading, links: Links) -> None:
        self.node, self.iri = node, node[1:-1]
        self._reading, self._triples, self._links = reading, reading.triples, links
        self._shorten = Shortener(reading.pages.prefixes)
        self._kinds = reading.kinds(node)
        self._shown = {node}
        self.title = reading.text(node)
        self.summary = [text for text in reading.summary(node) if text != self.title]
        self.whole = links.link(document_of(node)) if reading.is_part(node) else None
        self.kind = reading.kind_name(node)

    @cached_property
    def cards(self) -> list[Card]:
        """The sections of every kind that it is of. Those with one heading become one."""
        cards: dict[str, Card] = {}
        for section in (section for kind in self._kinds for section in kind.sections):
            new = self._card(section)
            if (new.fields or new.rows) and (old := cards.setdefault(new.heading, new)).fields:
                names = {one.name for one in old.fields}
                old.fields.extend([one for one in new.fields if one.name not in names])
        return list(cards.values())

    def _card(self, section: Section) -> Card:
        def fields(node: str) -> list[Field]:
            return [self._field(name, node, trails) for name, trails in section.fields.items()]

        if not section.each:
            return Card(section.heading, [one for one in fields(self.node) if one.values])
        nodes = self._reading.follow(self.node, section.each)
        said = [index for index, trails in enumerate(section.fields.values()) if any(trails)]
        rows = [row for row in map(fields, nodes[:MOST_VALUES]) if any(row[i].values for i in said)]
        rows.sort(key=lambda row: [[folded(link.text) for link in one.values] for one in row])
        filled = [i for i in range(len(section.fields)) if any(row[i].values for row in rows)]
        more = _query_for(self.node, section.each) if len(nodes) > MOST_VALUES else ""
        return Card(section.heading, rows=[[row[i] for i in filled] for row in rows], more=more)

    def _field(self, name: str, node: str, trails: Trails) -> Field:
        terms = [term for term in self._reading.follow(node, trails) if term != self.node]
        links = {(one.text, one.href): one for one in map(self._brief, terms[:MOST_VALUES])}
        more = _query_for(node, trails) if len(terms) > MOST_VALUES else ""
        return Field(name, _in_order(links.values()), more)

    def _brief(self, term: str) -> Link:
        """The resource's own parts, and classes, read better as plain text."""
        if "#" in term and document_of(term) == self.node:
            return Link(self._reading.text(term))
        if term in self._triples.classes:
            return Link(self._named(term))
        return self._links.link(term)

    @cached_property
    def statements(self) -> list[Statement]:
        """Every triple, with blank nodes and fragments where they are first mentioned."""
        statements = self._statements(self.node, 0)
        fragments = self._triples.fragments(self.node, MOST_PARTS)
        # A generator, as describing one fragment may take in a later one.
        left = (self._value(one, 1) for one in fragments if one not in self._shown)
        if values := list(left):
            statements.append(Statement("Other parts", "", values, ""))
        return statements

    @property
    def is_cut_short(self) -> bool:
        return len(self._shown) >= MOST_PARTS

    def _statements(self, node: str, depth: int) -> list[Statement]:
        statements = []
        for predicate in sorted(self._triples.predicates_from(node), key=self._order):
            terms = self._triples.objects(node, predicate, MOST_VALUES + 1)
            values = [self._value(term, depth + 1) for term in terms[:MOST_VALUES]]
            more = _query_for(node, ((Step(predicate),),)) if len(terms) > MOST_VALUES else ""
            statements.append(
                Statement(self._named(predicate), self._shorten(predicate), values, more)
            )
        return statements

    def _value(self, term: str, depth: int) -> Value:
        if term[0] == '"':
            _, language, datatype = parse_literal(term)
            note = language or (datatype and self._shorten(f"<{datatype}>"))
            return Value(replace(self._links.link(term), notes=[note] if note else []))
        is_own = term[0] == "_" or document_of(term) == self.node
        if is_own and term not in self._shown and depth <= _DEEPEST and not self.is_cut_short:
            self._shown.add(term)
            anchor = term[:-1].partition("#")[2]
            return Value(Link(anchor and f"#{anchor}"), anchor, self._statements(term, depth))
        link = self._links.link(term)
        return Value(replace(link, text=self._short(link.text, term), notes=[]))

    def _named(self, term: str) -> str:
        return self._reading.pages.name_of(term[1:-1]) or in_words(term)

    def _order(self, predicate: str) -> tuple[bool, str]:
        return predicate != RDF_TYPE, self._named(predicate).casefold()

    def _short(self, text: str, term: str) -> str:
        return self._shorten(term).strip("<>") if text == term[1:-1] else text

    @cached_property
    def inward(self) -> list[Field]:
        """The resources that link to this one."""
        fields = []
        for predicate in sorted(self._triples.predicates_to(self.node), key=self._order):
            nodes = self._triples.subjects(predicate, self.node, MOST_VALUES + _INSIDE + 1)
            owners = [one for one in dict.fromkeys(map(self._owner, nodes)) if one != self.node]
            has_more = len(owners) > MOST_VALUES or len(nodes) > MOST_VALUES + _INSIDE
            more = _query_for(self.node, ((Step(predicate, True),),)) if has_more else ""
            if links := _in_order(map(self._links.link, owners[:MOST_VALUES])):
                fields.append(Field(self._named(predicate), links, more))
        return fields

    def _owner(self, node: str) -> str:
        """The resource that a blank node or fragment belongs to."""
        for _ in range(_DEEPEST):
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
        return list(dict.fromkeys(found))


def _in_order(links: Iterable[Link]) -> list[Link]:
    return sorted(links, key=lambda link: (link.text == link.href, folded(link.text), link.notes))


def _query_for(node: str, trails: Trails) -> str:
    if node[0] == "_":
        return ""
    paths = (
        "/".join("^" * step.backwards + step.predicate for step in trail)
        for trail in trails
        if trail
    )
    query = f"SELECT DISTINCT ?value WHERE {{\n  {node}\n  {' | '.join(paths)} ?value\n}}"
    return f"/sparql?{urlencode({'query': query})}"
