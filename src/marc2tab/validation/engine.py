"""All use of pySHACL. It is handed the focus nodes of one shape, and can see the whole graph."""

import logging
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from pyshacl.constraints.constraint_component import ConstraintComponent
from pyshacl.errors import ReportableRuntimeError
from pyshacl.pytypes import SHACLExecutor
from pyshacl.shapes_graph import ShapesGraph
from rdflib import Graph
from rdflib.term import Node

from marc2tab.validation.stored_graph import spelled

_SILENT = logging.Logger("pyshacl", logging.CRITICAL)


class BadShapeError(Exception):
    """The shapes are not well-formed SHACL."""


class Result(NamedTuple):
    """Terms are spelled as in N-Triples, and empty if the result has none."""

    shape: str
    component: str
    path: str
    focus: str
    value: str


class Engine:
    def __init__(self, shapes: Graph) -> None:
        with _blaming_shapes():
            found = ShapesGraph(shapes, logger=_SILENT).shapes
            self._shapes = {shape.node: shape for shape in found}

    @property
    def shapes(self) -> list[Node]:
        return list(self._shapes)

    def results(self, shape: Node, graph: Graph, nodes: Sequence[Node]) -> list[Result]:
        if not nodes:
            return []
        with _blaming_shapes(), _plain_results():
            _, reports = self._shapes[shape].validate(SHACLExecutor(), graph, focus=nodes)
        return [report[1] for report in reports]

    def conforming(self, shape: Node, graph: Graph, nodes: Sequence[Node]) -> list[Node]:
        """One at a time, as the result of a nested shape does not say where it started from."""
        validate, executor = self._shapes[shape].validate, SHACLExecutor(abort_on_first=True)
        with _blaming_shapes(), _plain_results():
            return [node for node in nodes if validate(executor, graph, focus=[node])[0]]


@contextmanager
def _blaming_shapes() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except ReportableRuntimeError as error:
        raise BadShapeError(str(error.message).split("\n")[0]) from error
    except re.error as error:
        raise BadShapeError(f"The pattern {error.pattern!r} is faulty: {error.msg}.") from error


@contextmanager
def _plain_results() -> Iterator[None]:
    """pySHACL would word each result at length, and keep the words in a cache without bounds."""
    stock = ConstraintComponent.make_v_result
    ConstraintComponent.make_v_result = _result  # type: ignore[method-assign]
    try:
        yield
    finally:
        ConstraintComponent.make_v_result = stock  # type: ignore[method-assign]


def _result(
    self: Any,
    datagraph: Any,
    focus_node: Any,
    value_node: Any = None,
    result_path: Any = None,
    constraint_component: Any = None,
    *_: Any,
    **__: Any,
) -> Any:
    shape = self.shape
    if result_path is None and shape.is_property_shape:
        result_path = shape.path()
    component = constraint_component or self.shacl_constraint_component
    terms = (shape.node, component, result_path, focus_node, value_node)
    return "", Result(*("" if term is None else spelled(term) for term in terms)), []
