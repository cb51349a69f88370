"""A resource's title history, as a diagram in which time runs downwards."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from marc2tab.web.site.layout import Edge, Layout, lay_out
from marc2tab.web.site.links import Link, Links
from marc2tab.web.site.reading import Reading

MOST_TITLES = 30
MOST_ARROWS = 2 * MOST_TITLES
BOX_WIDTH, BOX_HEIGHT = 204, 88
_COLUMN, _ROW, _MARGIN = BOX_WIDTH + 16, BOX_HEIGHT + 76, 6
_ARROWHEAD, _BESIDE, _LABEL_ABOVE, _LABEL_BELOW = 3, 52, 32, 22


class Box(NamedTuple):
    link: Link
    x: int
    y: int
    is_current: bool


class Arrow(NamedTuple):
    earlier: Link
    wording: str
    later: Link
    path: str


class Label(NamedTuple):
    wording: str
    x: int
    y: int


@dataclass(frozen=True)
class Diagram:
    width: int
    height: int
    boxes: list[Box]
    arrows: list[Arrow]
    labels: list[Label]
    is_cut_short: bool
    box_width: int = BOX_WIDTH
    box_height: int = BOX_HEIGHT


def diagram(current: str, reading: Reading, links: Links) -> Diagram | None:
    wordings, is_cut_short = _family(current, reading)
    if not wordings:
        return None
    titles = {node: links.link(node) for edge in wordings for node in edge}
    # Every member of a family shows the same picture.
    edges = sorted(wordings)
    layout = lay_out(sorted(titles), edges)
    boxes = [
        Box(titles[node], _x(across) - BOX_WIDTH // 2, _top(row), node == current)
        for node, (across, row) in sorted(layout.places.items(), key=lambda one: one[1][::-1])
    ]
    arrows, labels = [], []
    for edge in sorted(edges, key=lambda edge: layout.places[edge[0]][::-1]):
        points = _points(edge, layout)
        path = _curve(points[::-1] if _points_up(edge, layout) else points)
        arrows.append(Arrow(titles[edge[0]], wordings[edge], titles[edge[1]], path))
        labels.append(_label(edge, points, wordings, layout))
    width, height = round(layout.width * _COLUMN), boxes[-1].y + BOX_HEIGHT + _MARGIN
    return Diagram(width, height, boxes, arrows, list(dict.fromkeys(labels)), is_cut_short)


def _family(current: str, reading: Reading) -> tuple[dict[Edge, str], bool]:
    """The nearest changes of title, and whether there are more."""
    nodes, found, is_cut_short = [current], dict[Edge, str](), False
    for node in nodes:
        for other, edge, wording in _changes(node, reading):
            if edge in found:
                continue
            if len(found) == MOST_ARROWS or (other not in nodes and len(nodes) == MOST_TITLES):
                is_cut_short = True
                continue
            found[edge] = wording
            if other not in nodes:
                nodes.append(other)
    return found, is_cut_short


def _changes(node: str, reading: Reading) -> Iterator[tuple[str, Edge, str]]:
    """The other title, edge and wording of each change, whichever of the two records has it."""
    triples = reading.triples
    for predicate, names_the_later, wording, _ in reading.pages.history:
        if predicate in triples.predicates:
            named = triples.objects(node, predicate, MOST_TITLES)
            naming = triples.subjects(predicate, node, MOST_TITLES)
            for others, are_later in ((named, names_the_later), (naming, not names_the_later)):
                for other in others:
                    if other != node and other[0] != '"':
                        yield other, (node, other) if are_later else (other, node), wording


def _x(across: float) -> int:
    return round(across * _COLUMN)


def _top(row: int) -> int:
    return _MARGIN + row * _ROW


def _points_up(edge: Edge, layout: Layout) -> bool:
    return layout.places[edge[0]][1] > layout.places[edge[1]][1]


def _side(edge: Edge, layout: Layout) -> int:
    """1 (right) for an arrow that points up, -1 (left) for its opposite, and otherwise 0."""
    return 1 if _points_up(edge, layout) else -(edge[::-1] in layout.routes)


def _points(edge: Edge, layout: Layout) -> list[tuple[int, int]]:
    """An arrow's points: from the bottom of the upper box to the top of the lower."""
    route = layout.routes[edge]
    points = [(_x(x), _top(row) + down) for x, row in route for down in (0, BOX_HEIGHT)][1:-1]
    aside = _BESIDE * _side(edge, layout)
    (x, y), (last_x, last_y) = points[0], points[-1]
    return [(x + aside, y + _ARROWHEAD), *points[1:-1], (last_x + aside, last_y - _ARROWHEAD)]


def _curve(points: list[tuple[int, int]]) -> str:
    """An SVG path through the points. It ends straight, to keep the arrowhead upright."""
    (x, y), before = points[-1], points[-2]
    near_end = (x, y - 10 if y > before[1] else y + 10)
    bends = (
        f"C{x0},{(y0 + y1) // 2} {x1},{(y0 + y1) // 2} {x1},{y1}"
        for (x0, y0), (x1, y1) in pairwise([*points[:-1], near_end])
    )
    return f"M{points[0][0]},{points[0][1]} {' '.join(bends)} L{x},{y}"


def _label(
    edge: Edge, points: list[tuple[int, int]], wordings: dict[Edge, str], layout: Layout
) -> Label:
    """The arrows of one split or merger share a label, where they part or meet."""
    wording = wordings[edge]
    meeting, parting = ([wordings[e] for e in wordings if e[end] == edge[end]] for end in (1, 0))
    if not _points_up(edge, layout):
        if 1 < len(meeting) == meeting.count(wording):
            return Label(wording, points[-1][0], points[-1][1] - _LABEL_ABOVE)
        if 1 < len(parting) == parting.count(wording):
            return Label(wording, points[0][0], points[0][1] + _LABEL_BELOW)
    (x0, y0), (x1, y1) = points[:2]
    # The labels of arrows that run side by side stand at different heights.
    lower = _LABEL_BELOW // 2 * _side(edge, layout)
    # Any other label keeps away from the end where arrows crowd.
    along = 0.5 + 0.2 * ((len(parting) > 1) - (len(meeting) > 1))
    return Label(wording, round(x0 + along * (x1 - x0)), (y0 + y1) // 2 - 5 + lower)
