"""Pairs the blank nodes of a small old graph with those of a small new one."""

from collections import Counter, defaultdict, deque
from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

# Work allowed for a search among symmetric cycles. Past it, equal graphs show as changed.
_MOST_STEPS = 2_000_000
# A feature that more nodes than this share is too common to compare every pair that has it.
_MOST_SHARING = 40


class Arc(NamedTuple):
    outgoing: bool
    predicate: str
    other: str


Graph = dict[str, list[Arc]]
"""The arcs of each blank node."""
Pairs = dict[str, str]
"""From old labels to new ones."""
_Colours = tuple[dict[str, int], dict[str, int]]


def graph_of(triples: Iterable[tuple[str, str, str]]) -> Graph:
    graph: Graph = {}
    for subject, predicate, object_ in sorted(triples):
        if subject.startswith("_:"):
            graph.setdefault(subject, []).append(Arc(True, predicate, object_))
        if object_.startswith("_:"):
            graph.setdefault(object_, []).append(Arc(False, predicate, subject))
    return graph


def isomorphism(old: Graph, new: Graph) -> Pairs | None:
    """The pairs that make two connected graphs equal, if any. Cycles may need backtracking."""
    untried = [iter([(dict.fromkeys(old, 0), dict.fromkeys(new, 0))])]
    steps = 0
    while untried:
        if (start := next(untried[-1], None)) is None:
            untried.pop()
            continue
        for colours in _refinements((old, new), start):
            if sorted(colours[0].values()) != sorted(colours[1].values()):
                break
            if pairs := _walked(old, new, colours):
                return pairs
            if (steps := steps + len(old)) > _MOST_STEPS:
                return None
        else:
            untried.append(_with_one_pair_fixed(colours))
    return None


def _refinements(graphs: tuple[Graph, Graph], colours: _Colours) -> Iterator[_Colours]:
    """Colour refinement: each round parts nodes of one colour whose neighbours differ."""
    known = 0
    while True:
        palette: dict[Hashable, int] = {}
        first, second = (
            {
                node: palette.setdefault(
                    (own[node], *sorted((*arc[:2], str(own.get(arc[2], arc[2]))) for arc in arcs)),
                    len(palette),
                )
                for node, arcs in graph.items()
            }
            for graph, own in zip(graphs, colours, strict=True)
        )
        if len(palette) == known:
            return
        yield (colours := (first, second))
        known = len(palette)


def _walked(old: Graph, new: Graph, colours: _Colours) -> Pairs | None:
    """Pair nodes of one colour along the arcs, and see whether that makes the graphs equal."""
    sizes = Counter(colours[0].values())
    start = min(old, key=lambda node: sizes[colours[0][node]])
    pairs = {start: next(node for node in new if colours[1][node] == colours[0][start])}
    taken, waiting = set(pairs.values()), [start]
    for node in waiting:
        free = defaultdict(list)
        for arc in new[pairs[node]]:
            if arc.other in new:
                free[arc.outgoing, arc.predicate, colours[1][arc.other]].append(arc.other)
        for arc in old[node]:
            while arc.other in old and arc.other not in pairs:
                if not (choices := free[arc.outgoing, arc.predicate, colours[0][arc.other]]):
                    return None
                if (choice := choices.pop()) not in taken:
                    pairs[arc.other] = choice
                    taken.add(choice)
                    waiting.append(arc.other)
    are_equal = all(
        {(*arc[:2], pairs.get(arc.other, arc.other)) for arc in arcs} == set(new[pairs[node]])
        for node, arcs in old.items()
    )
    return pairs if are_equal else None


def _with_one_pair_fixed(colours: _Colours) -> Iterator[_Colours]:
    old, new = colours
    sizes = Counter(old.values())
    if alike := [node for node in old if sizes[old[node]] > 1]:
        node = min(alike, key=lambda one: sizes[old[one]])
        for other in new:
            if new[other] == old[node]:
                yield old | {node: -1}, new | {other: -1}


def likeliest_pairs(old: Graph, new: Graph, settled: tuple[set[str], set[str]]) -> Pairs:
    """For graphs that differ: pairs that keep many triples, from the owners downwards."""
    free_old, free_new = old.keys() - settled[0], new.keys() - settled[1]
    pairs: Pairs = {}
    for candidates in ((_tops(old, free_old), _tops(new, free_new)), (list(old), list(new))):
        waiting = deque([candidates])
        while waiting:
            olds, news = waiting.popleft()
            for one, other in _most_alike_first(
                {node: _features(old, node) for node in olds if node in free_old},
                {node: _features(new, node) for node in news if node in free_new},
            ):
                if one in free_old and other in free_new:
                    pairs[one] = other
                    free_old.remove(one)
                    free_new.remove(other)
                    waiting.append(([a.other for a in old[one]], [a.other for a in new[other]]))
    return pairs


def _tops(graph: Graph, free: set[str]) -> list[str]:
    return [
        node
        for node, arcs in graph.items()
        if not any(not arc.outgoing and arc.other in free for arc in arcs)
    ]


def _features(graph: Graph, node: str) -> set[Hashable]:
    features: set[Hashable] = set()
    for arc in graph[node]:
        if arc.other in graph:
            features.add(arc[:2])
            further = graph[arc.other][:_MOST_SHARING] if arc.outgoing else []
            features.update((arc.predicate, one) for one in further if one.other not in graph)
        else:
            features.add(arc)
            if arc.outgoing:
                features.add(arc.other)
    return features


def _most_alike_first(
    old: dict[str, set[Hashable]], new: dict[str, set[Hashable]]
) -> list[tuple[str, str]]:
    holders: dict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for side, nodes in enumerate((old, new)):
        for node, features in nodes.items():
            for feature in features:
                holders[feature][side].append(node)
    candidates: set[tuple[str, str]] = set()
    for olds, news in holders.values():
        if max(len(olds), len(news)) <= _MOST_SHARING:
            candidates.update((one, other) for one in olds for other in news)
        else:
            candidates.update(zip(olds, news, strict=False))

    def unlikeness(pair: tuple[str, str]) -> tuple[int, int, tuple[str, str]]:
        one, other = old[pair[0]], new[pair[1]]
        return -len(one & other), len(one ^ other), pair

    return sorted(candidates, key=unlikeness)
