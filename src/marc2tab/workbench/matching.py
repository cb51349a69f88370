"""Finds a pattern of triples in a small graph. A blank node in the pattern stands for anything."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from marc2tab.graph.terms import split_triple

Triple = tuple[str, str, str]
Bindings = dict[str, str]


def is_blank(term: str) -> bool:
    return term.startswith("_:")


def statements(triples: Iterable[str]) -> list[list[Triple]]:
    """The triples in groups, where those that share a blank node are in one group."""
    groups: list[tuple[set[str], list[Triple]]] = []
    for triple in map(split_triple, triples):
        blanks, members = set(filter(is_blank, triple)), [triple]
        for group in [group for group in groups if group[0] & blanks]:
            groups.remove(group)
            blanks, members = blanks | group[0], group[1] + members
        groups.append((blanks, members))
    return [members for _, members in groups]


class SmallGraph:
    def __init__(self, triples: Iterable[str]) -> None:
        self.triples = [split_triple(triple) for triple in triples]
        self._by_predicate: defaultdict[str, list[Triple]] = defaultdict(list)
        for triple in self.triples:
            self._by_predicate[triple[1]].append(triple)

    def find(self, pattern: Sequence[Triple]) -> Iterator[list[Triple]]:
        """Each set of triples that the pattern fits."""
        for bindings in self._solutions(list(pattern), {}):
            yield [(bindings.get(s, s), p, bindings.get(o, o)) for s, p, o in pattern]

    def nearest(self, pattern: Sequence[Triple]) -> list[Triple]:
        """Triples that differ in one term from one of the pattern: what may have come instead."""
        near = []
        for wanted in pattern:
            for triple in self.triples:
                same = [
                    a == b or (is_blank(a) and is_blank(b))
                    for a, b in zip(wanted, triple, strict=True)
                ]
                if same[0] and sum(same) >= 2:
                    near.append(triple)
        return list(dict.fromkeys(near))

    def _solutions(self, pattern: list[Triple], bindings: Bindings) -> Iterator[Bindings]:
        if not pattern:
            yield bindings
            return
        options = [self._extensions(wanted, bindings) for wanted in pattern]
        narrowest = min(range(len(pattern)), key=lambda index: len(options[index]))
        for extended in options[narrowest]:
            yield from self._solutions(pattern[:narrowest] + pattern[narrowest + 1 :], extended)

    def _extensions(self, wanted: Triple, bindings: Bindings) -> list[Bindings]:
        extensions = []
        for triple in self._by_predicate[wanted[1]]:
            extended = dict(bindings)
            if all(
                (extended.setdefault(term, found) if is_blank(term) else term) == found
                for term, found in zip(wanted, triple, strict=True)
            ):
                extensions.append(extended)
        return extensions
