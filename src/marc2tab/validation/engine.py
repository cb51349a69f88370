"""All use of pySHACL. It is handed the focus nodes of one shape, and can see the whole graph."""

import logging
import re
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from typing import Any, NamedTuple

from pyshacl.constraints.constraint_component import ConstraintComponent
from pyshacl.constraints.core.shape_based_constraints import PropertyConstraintComponent
from pyshacl.errors import ReportableRuntimeError
from pyshacl.pytypes import SHACLExecutor
from pyshacl.shapes_graph import ShapesGraph
from rdflib import Graph
from rdflib.term import Node

from marc2tab.validation.stored_graph import spelled

_SILENT = logging.Logger("pyshacl", logging.CRITICAL)
_ONE_AT_A_TIME = threading.Lock()


class BadShapeError(Exception):
    """The shapes are not well-formed SHACL."""


class Result(NamedTuple):
    """Terms are spelled as in N-Triples, and empty if the result has none."""

    shape: str
    query: str
    """The node of an sh:sparql constraint."""
    component: str
    path: str
    focus: str
    value: str


class Engine:
    def __init__(self, shapes: Graph) -> None:
        with _translating_errors():
            found = ShapesGraph(shapes, logger=_SILENT).shapes
            self._shapes = {shape.node: shape for shape in found}

    @property
    def shapes(self) -> list[Node]:
        return list(self._shapes)

    def results(self, shape: Node, graph: Graph, nodes: Sequence[Node]) -> list[Result]:
        if not nodes:
            return []
        with _translating_errors(), _adapted():
            _, reports = self._shapes[shape].validate(SHACLExecutor(), graph, focus=nodes)
        return [report[1] for report in reports]

    def conforming(self, shape: Node, graph: Graph, nodes: Sequence[Node]) -> list[Node]:
        if any(self._shapes[shape].property_shapes()):
            # The result of a nested shape does not say which node it started from.
            return [node for node in nodes if not self.results(shape, graph, [node])]
        failing = {result.focus for result in self.results(shape, graph, nodes)}
        return [node for node in nodes if spelled(node) not in failing]


@contextmanager
def _translating_errors() -> Iterator[None]:
    try:
        with _ONE_AT_A_TIME, warnings.catch_warnings(action="ignore"):
            yield
    except ReportableRuntimeError as error:
        raise BadShapeError(str(error.message).split("\n")[0]) from error
    except re.error as error:
        raise BadShapeError(f"The pattern {error.pattern!r} is faulty: {error.msg}.") from error


@contextmanager
def _adapted() -> Iterator[None]:
    """Replaces two slow methods of pySHACL within the block."""
    component: Any = ConstraintComponent
    of_property: Any = PropertyConstraintComponent
    stock = component.make_v_result, of_property._evaluate_property_shape

    def all_at_once(self: Any, run: Any, shape: Any, graph: Any, values: Any, *rest: Any) -> Any:
        """Validate all values in one call, where pySHACL would make a call for each node."""
        nodes = list(dict.fromkeys(chain.from_iterable(values.values())))
        return stock[1](self, run, shape, graph, {None: [nodes]}, *rest)

    component.make_v_result, of_property._evaluate_property_shape = _result, all_at_once
    try:
        yield
    finally:
        component.make_v_result, of_property._evaluate_property_shape = stock


def _result(
    self: Any,
    datagraph: Any,
    focus_node: Any,
    value_node: Any = None,
    result_path: Any = None,
    constraint_component: Any = None,
    source_constraint: Any = None,
    **_: Any,
) -> Any:
    """Replaces pySHACL's `make_v_result`, which is slow as it writes a text for each result."""
    shape = self.shape
    if result_path is None and shape.is_property_shape:
        result_path = shape.path()
    component = constraint_component or self.shacl_constraint_component
    terms = (shape.node, source_constraint, component, result_path, focus_node, value_node)
    return "", Result(*("" if term is None else spelled(term) for term in terms)), []
