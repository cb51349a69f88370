"""A profile's shapes.ttl: its mistakes, and which shapes apply to which nodes."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from rdflib import OWL, RDF, RDFS, SH, BNode, Graph, Literal, URIRef
from rdflib.term import Node

from marc2tab.graph.formats import TURTLE
from marc2tab.graph.parsing import BadSyntaxError, Speller, parse
from marc2tab.graph.rdflib_graphs import rdflib_graph
from marc2tab.graph.terms import declarations
from marc2tab.mistakes import Location, MistakeError, Mistakes, advice, read_text
from marc2tab.validation.engine import BadShapeError, Engine
from marc2tab.validation.namespaces import (
    FOLLOWS_PREFIXES,
    declared_prefixes,
    follows_prefixes,
    moved_triples,
    namespace_finder,
)
from marc2tab.validation.stored_graph import Target, spelled

SHAPES_FILE = "shapes.ttl"
_BASE = "urn:marc2tab:shapes"
_TARGET_KINDS = {
    SH.targetNode: "node",
    SH.targetClass: "class",
    SH.targetSubjectsOf: "subjects of",
    SH.targetObjectsOf: "objects of",
}
_NOT_RUN = {
    OWL.imports: "owl:imports",
    **{SH[name]: f"sh:{name}" for name in ("target", "rule", "js", "expression", "entailment")},
}
_SHACL_TERMS = {str(term).removeprefix(str(SH)) for term in dir(SH)} | set(SH._extras)


class Check(NamedTuple):
    """A shape and the targets that select its nodes. With `scope`, only nodes that fit that."""

    targets: tuple[Target, ...]
    shape: Node
    scope: Node | None = None


class ShapesFile(NamedTuple):
    """All that another process needs to read the same shapes."""

    path: Path
    text: str
    prefixes: tuple[tuple[str, str], ...]
    """Those of prefixes.yml."""


class Shapes:
    def __init__(self, file: ShapesFile) -> None:
        self.file = file
        path, text, prefixes = file.path, file.text, dict(file.prefixes)
        try:
            turtle = f"{declarations(prefixes)}{text}\n".encode()
            triples: Iterable[str] = map(
                Speller().triple, parse([turtle], TURTLE.media_type, _BASE)
            )
            if follows_prefixes(text):
                triples = moved_triples(triples, declared_prefixes(text), prefixes)
            self.graph = rdflib_graph(triples)
        except BadSyntaxError as error:
            line = min(error.line or 1, text.rstrip().count("\n") + 1)
            raise MistakeError(Location(path, line), f"This is not Turtle: {error}.") from None
        try:
            self.engine = Engine(Graph() + self.graph)
        except (BadShapeError, ValueError) as error:
            raise MistakeError(Location(path), f"This is not sound SHACL: {error}") from None
        checks = (self._check(shape) for shape in sorted(self.engine.shapes, key=str))
        self.checks = [check for check in checks if check.targets]

    def mistake(self, shape: Node, error: Exception) -> MistakeError:
        return MistakeError(self._location(shape), f"This shape is not sound SHACL: {error}")

    def note_mistakes(self, mistakes: Mistakes) -> None:
        self._note_fixed_namespaces(mistakes)
        for term in {term for triple in self.graph for term in triple if isinstance(term, URIRef)}:
            name = term.removeprefix(str(SH))
            if term in _NOT_RUN:
                message = f"{_NOT_RUN[term]} is not run. Keep to SHACL Core and sh:sparql."
                mistakes.error(self._location(term, start=""), message)
            elif name and name != str(term) and name not in _SHACL_TERMS:
                message = f'SHACL has no "{name}".{advice(name, _SHACL_TERMS)}'
                mistakes.error(self._location(term, start=""), message)
        for shape in self.engine.shapes:
            if isinstance(shape, URIRef) and (shape, None, None) not in self.graph:
                mistakes.error(self._location(shape, start=""), f"No shape {shape} is defined.")
            # pySHACL reads a shape's constraints only when it has a node to try them on.
            try:
                self.engine.results(shape, Graph(), [URIRef(_BASE)])
            except Exception as error:  # Faulty SPARQL, for one, raises what its parser likes.
                mistake = self.mistake(shape, error).mistake
                mistakes.error(mistake.location, mistake.message)

    def _note_fixed_namespaces(self, mistakes: Mistakes) -> None:
        """Warns of namespaces that do not follow prefixes.yml, where they seem meant to."""
        path, text, _ = self.file
        prefixes, declared = dict(self.file.prefixes), declared_prefixes(text)
        if not follows_prefixes(text):
            for prefix, namespace in declared.items():
                if prefixes.get(prefix, namespace) != namespace:
                    mistakes.warn(
                        Location.of_word(path, f" {prefix}:"),
                        f'In prefixes.yml, "{prefix}" is {prefixes[prefix]}. To use that, start '
                        f'this file with "{FOLLOWS_PREFIXES}". Otherwise rename the prefix.',
                    )
            return
        undeclared = {iri: name for name, iri in prefixes.items() if name not in declared}
        finder = namespace_finder([*undeclared, *declared.values()])
        for number, line in enumerate(text.split("\n"), 1):
            for found in finder.findall(line.replace("\\", "")) if "sh:pattern" in line else ():
                if found not in declared.values():
                    mistakes.warn(
                        Location(path, number),
                        "This will not follow a change in prefixes.yml, unless you add "
                        f'"@prefix {undeclared[found]}: <{found}> ." above.',
                    )

    def _targets(self, shape: Node) -> tuple[Target, ...]:
        if (shape, SH.deactivated, Literal(True)) in self.graph:
            return ()
        targets = [
            Target(kind, spelled(term))
            for predicate, kind in _TARGET_KINDS.items()
            for term in self.graph.objects(shape, predicate)
        ]
        if {RDFS.Class, OWL.Class} & set(self.graph.objects(shape, RDF.type)):
            targets.append(Target("class", spelled(shape)))
        return tuple(sorted(targets))

    def _check(self, shape: Node) -> Check:
        """Unwrap `sh:or ([sh:not scope] rules)`, so that each of the rules gives its own result."""
        graph, targets = self.graph, self._targets(shape)
        said = [
            p
            for p in graph.predicates(shape)
            if str(p).startswith(str(SH)) and p not in _TARGET_KINDS
        ]
        if said == [SH["or"]]:
            members = list(graph.items(next(graph.objects(shape, SH["or"]))))
            if len(members) == 2 and list(graph.predicates(members[0])) == [SH["not"]]:
                return Check(targets, members[1], next(graph.objects(members[0], SH["not"])))
        return Check(targets, shape)

    def _location(self, term: Node, start: str = "^") -> Location:
        """Where a term is first named. For a blank node, where the shape that holds it starts."""
        for _ in range(len(self.graph)):
            if not isinstance(term, BNode) or (None, None, term) not in self.graph:
                break
            term = next(self.graph.subjects(None, term))
        name = re.escape(re.split("[/#:]", str(term))[-1])
        path, text, _ = self.file
        found = re.search(rf"(?m){start}\S*[:/#]{name}(?![\w-])", text)
        return Location(path, text.count("\n", 0, found.start() if found else 0) + 1)


def read_shapes(folder: Path, prefixes: Mapping[str, str], mistakes: Mistakes) -> Shapes | None:
    """The shapes in a profile's folder, unless it has none or they cannot be read."""
    path = folder / SHAPES_FILE
    with mistakes.noting():
        if path.exists():
            shapes = Shapes(ShapesFile(path, read_text(path), tuple(prefixes.items())))
            shapes.note_mistakes(mistakes)
            return shapes
    return None
