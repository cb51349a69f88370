"""The cards on a resource's page: the sections that pages.yml gives for its kinds."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from marc2tab.folding import folded
from marc2tab.graph.terms import RDF_TYPE
from marc2tab.project import pages as model
from marc2tab.web.site.links import Link, Links
from marc2tab.web.site.reading import Reading
from marc2tab.web.site.triples import document_of

MOST_VALUES = 25
_MOST_GROUPED = 1000
"""Values that are read for a field with `under`."""
_MOST_IN_GROUPS = 200
"""How many of those are shown."""


@dataclass(frozen=True)
class CardField:
    name: str
    values: list[Link]
    more: str = ""
    """If there are more values than these, the address of a query for them all."""


@dataclass(frozen=True)
class Card:
    heading: str
    fields: list[CardField] = field(default_factory=list)
    rows: list[list[CardField]] = field(default_factory=list)
    more: str = ""


def in_order(links: Iterable[Link]) -> list[Link]:
    """Alphabetically, with bare addresses last."""
    return sorted(links, key=lambda link: (link.text == link.href, folded(link.text), link.notes))


class Cards:
    def __init__(self, node: str, reading: Reading, links: Links) -> None:
        self._node, self._reading, self._links = node, reading, links
        self._kinds, self._title = reading.kinds(node), reading.text(node)

    def all(self) -> list[Card]:
        """A card for each section of the resource's kinds. Those with one heading are merged."""
        cards: dict[str, Card] = {}
        for section in (section for kind in self._kinds for section in kind.sections):
            new = self._card(section)
            if (new.fields or new.rows) and (old := cards.setdefault(new.heading, new)).fields:
                names = {one.name for one in old.fields}
                old.fields.extend([one for one in new.fields if one.name not in names])
        shown = list(cards.values())
        if shown and (others := self._other_text(shown)):
            shown.append(Card("More", others))
        return shown

    def _other_text(self, cards: list[Card]) -> list[CardField]:
        """Text that no section asks for, such as a library has added to its mapping."""
        reading, node = self._reading, self._node
        paths = (path for kind in self._kinds for path in kind.shown_paths())
        used = {RDF_TYPE, *(path[0].predicate for path in paths if path and not path[0].backwards)}
        used.update(one.predicate for one in reading.pages.history)
        fields = (one for card in cards for row in (card.fields, *card.rows) for one in row)
        texts = [self._title, *(link.text for one in fields for link in one.values)]
        seen, others = set(map(folded, texts)), []
        for predicate in reading.triples.predicates_from(node):
            if predicate not in used:
                path = (model.PathStep(predicate),)
                terms = [
                    term
                    for term in reading.follow(node, [path])
                    if (term[0] == '"' or reading.title(term))
                    and folded(reading.text(term)) not in seen
                ]
                links = in_order(self._brief(terms[:MOST_VALUES]))
                more = self._links.query_for(node, (path,)) if len(terms) > MOST_VALUES else ""
                others.append(CardField(reading.term_name(predicate), links, more))
                seen.update(folded(link.text) for link in links)
        return sorted((one for one in others if one.values), key=lambda one: one.name)

    def _card(self, section: model.PageSection) -> Card:
        def fields(node: str) -> list[CardField]:
            return [self._field(name, node, one) for name, one in section.fields.items()]

        if not section.each:
            return Card(section.heading, [one for one in fields(self._node) if one.values])
        nodes = self._reading.follow(self._node, section.each)
        # A row that has nothing but its own name, by the path ".", is left out.
        said = [index for index, one in enumerate(section.fields.values()) if any(one.paths)]
        rows = [row for row in map(fields, nodes[:MOST_VALUES]) if any(row[i].values for i in said)]
        if not nodes.is_ordered:
            rows.sort(key=lambda row: [[folded(link.text) for link in one.values] for one in row])
        filled = [i for i in range(len(section.fields)) if any(row[i].values for row in rows)]
        more = self._links.query_for(self._node, section.each) if len(nodes) > MOST_VALUES else ""
        return Card(section.heading, rows=[[row[i] for i in filled] for row in rows], more=more)

    def _field(self, name: str, node: str, wanted: model.PageField) -> CardField:
        if wanted.under:
            return self._grouped(name, node, wanted)
        found = self._reading.follow(node, wanted.paths)
        terms = [term for term in found if term != self._node]
        if found.is_ordered:
            return CardField(name, self._brief(terms))
        links = {(one.text, one.href): one for one in self._brief(terms[:MOST_VALUES])}
        more = self._links.query_for(node, wanted.paths) if len(terms) > MOST_VALUES else ""
        return CardField(name, in_order(links.values()), more)

    def _grouped(self, name: str, node: str, wanted: model.PageField) -> CardField:
        """The largest groups come first."""
        terms = self._reading.follow(node, wanted.paths, _MOST_GROUPED)
        groups = self._groups(terms, wanted.under)
        heads = sorted(groups, key=lambda head: -len(groups[head]))[: _MOST_IN_GROUPS // 2]
        room, links = _MOST_IN_GROUPS - len(heads), []
        for head, link in zip(heads, self._brief(heads), strict=True):
            below = in_order(self._brief(groups[head][:room]))
            links.append(replace(link, below=below))
            room -= len(below)
        is_whole = sum(1 + len(link.below) for link in links) == len(terms)
        more = "" if is_whole else self._links.query_for(node, wanted.paths)
        return CardField(name, sorted(in_order(links), key=lambda link: -len(link.below)), more)

    def _groups(self, terms: Sequence[str], under: model.PropertyPaths) -> dict[str, list[str]]:
        """Group each term under the topmost one that `under` leads to. Cycles stay ungrouped."""
        listed, groups = set(terms), dict[str, list[str]]()
        parents = {
            term: next((one for one in self._reading.follow(term, under) if one in listed), None)
            for term in terms
        }
        for term in terms:
            head, passed = term, {term}
            while (parent := parents[head]) and parent not in passed:
                passed.add(head := parent)
            if parent or head == term:
                groups.setdefault(term, [])
            else:
                groups.setdefault(head, []).append(term)
        return groups

    def _brief(self, terms: Sequence[str]) -> list[Link]:
        """Links for the terms, but plain text for classes and for parts of this resource."""
        reading = self._reading

        def brief(term: str, link: Link) -> Link:
            if "#" in term and document_of(term) == self._node and not reading.kinds(term):
                return Link(link.text)
            if term in reading.triples.classes:
                return Link(reading.term_name(term))
            # On an author's page, each work need not name the author.
            return replace(link, notes=[note for note in link.notes if note != self._title])

        return list(map(brief, terms, self._links.links(terms)))
