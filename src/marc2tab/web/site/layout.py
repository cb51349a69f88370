"""Lays out a small directed graph in rows, with every arrow but those of a cycle pointing down."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

Edge = tuple[str, str]
_SWEEPS = 4
_PASSING_WIDTH = 0.2
"""The width of an arrow that passes through a row, where a node's width is 1."""


@dataclass(frozen=True)
class Layout:
    places: dict[str, tuple[float, int]]
    """Each node's centre, in node widths from the left, and its row."""
    routes: dict[Edge, list[tuple[float, int]]]
    """Each edge's places, from its upper end to its lower."""
    width: float


def lay_out(nodes: Sequence[str], edges: Sequence[Edge]) -> Layout:
    """No edge may join a node to itself. The order of `nodes` settles ties and cycles."""
    order = _downward_order(nodes, edges)
    downward = {edge: edge if order[edge[0]] < order[edge[1]] else edge[::-1] for edge in edges}
    row_of: dict[Hashable, int] = dict(_rows(list(order), list(downward.values())).items())
    chains: dict[Edge, list[Hashable]] = {}
    for edge, (upper, lower) in downward.items():
        passing = {(edge, row): row for row in range(row_of[upper] + 1, row_of[lower])}
        row_of.update(passing.items())
        chains[edge] = [upper, *passing, lower]
    across = _across(row_of, [pair for chain in chains.values() for pair in pairwise(chain)])
    left = min(across[one] - _width(one) / 2 for one in across)
    place = {one: (across[one] - left, row_of[one]) for one in across}
    return Layout(
        {node: place[node] for node in nodes},
        {edge: [place[one] for one in chain] for edge, chain in chains.items()},
        max(place[one][0] + _width(one) / 2 for one in place),
    )


def _downward_order(nodes: Sequence[str], edges: Sequence[Edge]) -> dict[str, int]:
    """Each node after those that lead to it, as far as cycles allow."""
    left, order = list(nodes), dict[str, int]()
    while left:
        node = min(left, key=lambda one: sum(b == one and a not in order for a, b in edges))
        order[node] = len(order)
        left.remove(node)
    return order


def _rows(order: Sequence[str], edges: Sequence[Edge]) -> dict[str, int]:
    rows: dict[str, int] = {}
    for node in order:
        rows[node] = max((rows[upper] + 1 for upper, lower in edges if lower == node), default=0)
    # A title that joins late stands just above what it joins.
    for node in reversed(order):
        below = (rows[lower] - 1 for upper, lower in edges if upper == node)
        rows[node] = min(below, default=rows[node])
    return rows


def _width(one: Hashable) -> float:
    return 1 if isinstance(one, str) else _PASSING_WIDTH


def _across(
    row_of: dict[Hashable, int], pairs: list[tuple[Hashable, Hashable]]
) -> dict[Hashable, float]:
    """Horizontal positions. Each sweep moves nodes towards their neighbours in the previous row."""
    rows = [[one for one in row_of if row_of[one] == n] for n in range(max(row_of.values()) + 1)]
    across: dict[Hashable, float] = {}
    for row in rows:
        across |= _spread(dict.fromkeys(row, 0.0))
    turned = [(lower, upper) for upper, lower in pairs]
    for links, sweep in [(pairs, rows), (turned, rows[::-1])] * _SWEEPS + [(pairs, rows)]:
        for row in sweep:
            row.sort(key=across.__getitem__)
            wishes = ([across[a] for a, b in links if b == one] or [across[one]] for one in row)
            across |= _spread(dict(zip(row, map(fmean, wishes), strict=True)))
    return across


def _spread(wishes: dict[Hashable, float]) -> dict[Hashable, float]:
    """The positions closest to the wanted ones at which nothing overlaps."""
    offsets: dict[Hashable, float] = {}
    total = 0.0
    # A block is a run of touching nodes. It lists the shift that each wants, and moves by the mean.
    blocks: list[list[float]] = []
    for one in sorted(wishes, key=wishes.__getitem__):
        offsets[one], total = total + _width(one) / 2, total + _width(one)
        blocks.append([wishes[one] - offsets[one]])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = (fmean(block) for block in blocks for _ in block)
    return {
        one: offset + shift for (one, offset), shift in zip(offsets.items(), shifts, strict=True)
    }
