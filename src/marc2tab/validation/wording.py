"""Paths and constraints in words, for shapes that bring no message of their own."""

from collections.abc import Callable

from rdflib import RDF, SH, BNode, Graph, Literal, URIRef
from rdflib.term import Node

from marc2tab.validation.stored_graph import spelled

_PATH_FORMS = {
    SH.inversePath: "^{}",
    SH.zeroOrMorePath: "{}*",
    SH.oneOrMorePath: "{}+",
    SH.zeroOrOnePath: "{}?",
}
_SENTENCES = {
    "class": "This must have the class {}.",
    "closed": "This property does not belong here.",
    "datatype": "This must be a literal of the type {}.",
    "equals": "This must be the same as {}.",
    "hasValue": "This must include {}.",
    "in": "This must be one of {}.",
    "maxCount": "There may be at most {}.",
    "minCount": "There must be at least {}.",
    "node": "This must fit the shape {}.",
    "nodeKind": "This must be a node of the kind {}.",
    "pattern": "This must match the pattern {}",
}


class ShapeWording:
    def __init__(self, shapes: Graph, shorten: Callable[[str], str]) -> None:
        self._graph, self._shorten = shapes, shorten

    def path(self, path: Node) -> str:
        """A SHACL path in SPARQL's notation, as `(ex:a/^ex:b)`."""
        if not isinstance(path, BNode):
            return self._shorten(spelled(path))
        for predicate, form in _PATH_FORMS.items():
            if (inner := self._graph.value(path, predicate)) is not None:
                return form.format(self.path(inner))
        choices = self._graph.value(path, SH.alternativePath)
        steps = map(self.path, self._graph.items(choices or path))
        return f"({('|' if choices else '/').join(steps)})"

    def message(self, shape: Node) -> str:
        """The shape's sh:message, preferably in English. Empty if it has none."""
        found = [m for m in self._graph.objects(shape, SH.message) if isinstance(m, Literal)]
        return str(min(found, key=lambda m: ((m.language or "en")[:2] != "en", str(m)), default=""))

    def constraint(self, shape: Node, constraint: str) -> str:
        values = self._graph.objects(shape, URIRef(f"{SH}{constraint}"))
        sentence = _SENTENCES.get(constraint, f"This breaks sh:{constraint} {{}}.")
        return sentence.format(" and ".join(sorted(map(self._value, values))))

    def _value(self, value: Node) -> str:
        if (value, RDF.first, None) in self._graph:
            return ", ".join(map(self._value, self._graph.items(value)))
        if isinstance(value, BNode):
            return "[…]"
        return str(value) if isinstance(value, Literal) else self._shorten(spelled(value))


def constraint_name(component: str) -> str:
    """minCount for <http://www.w3.org/ns/shacl#MinCountConstraintComponent>."""
    name = component[:-1].replace("#", "/").rpartition("/")[2].removesuffix("ConstraintComponent")
    return name.lower() if name.isupper() else name[:1].lower() + name[1:]
