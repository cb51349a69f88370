"""What a validation found, grouped by rule: as text, as JSON or as a SHACL report."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

from rdflib import SH, BNode, Graph
from rdflib.term import Node

from marc2tab.graph.rdflib_graphs import rdflib_term
from marc2tab.graph.terms import Shortener, spell_literal
from marc2tab.mistakes import counted, printable
from marc2tab.validation.results import Constraint, Results
from marc2tab.validation.shapes import Shapes
from marc2tab.validation.stored_graph import StoredGraph, spelled
from marc2tab.validation.wording import ShapeWording, constraint_name

EXAMPLES = 3
_LONGEST_VALUE = 100
_MILDER: dict[Node, str] = {SH.Warning: "warning", SH.Info: "note"}
_SEVERITIES = ("violation", *_MILDER.values())


@dataclass(frozen=True)
class BrokenRule:
    """A constraint, with how often the graph breaks it."""

    constraint: Constraint
    count: int
    severity: Node
    path: str
    message: str

    @property
    def level(self) -> str:
        return _MILDER.get(self.severity, "violation")


class ValidationReport:
    def __init__(
        self,
        profiles: Mapping[str, Shapes],
        prefixes: Mapping[str, str],
        triples: int,
        graph: StoredGraph,
        results: Results,
    ) -> None:
        self._profiles, self._triples = profiles, triples
        self._graph, self._results = graph, results
        self._shorten = Shortener({"sh": str(SH), **prefixes}).display
        self.broken_rules = sorted(
            (self._broken_rule(rule, count) for rule, count in results.counts().items()),
            key=lambda one: (_SEVERITIES.index(one.level), -one.count, one.path, one.constraint),
        )
        self.idle_profiles = [name for name in profiles if not results.applies(name)]
        """The profiles whose shapes apply to nothing in the graph."""

    def total(self, level: str) -> int:
        return sum(broken.count for broken in self.broken_rules if broken.level == level)

    def as_text(self) -> Iterator[str]:
        for broken in self.broken_rules:
            about = broken.constraint.profile if len(self._profiles) > 1 else ""
            about = ", ".join(filter(None, (about, broken.path)))
            lines = [
                f"{counted(broken.count, broken.level)}{about and f' ({about})'}: "
                + broken.message,
                *(f"    {self._example_line(*one)}" for one in self._examples(broken)),
            ]
            if broken.count > EXAMPLES:
                lines.append(f"    and {broken.count - EXAMPLES:,} more")
            yield "\n".join(map(printable, lines)) + "\n\n"
        triples = counted(self._triples, "triple")
        applied = [name for name in self._profiles if name not in self.idle_profiles]
        if not applied:
            yield f"Nothing was checked: no shape applies to any of the {triples}.\n"
            return
        violations, warnings, notes = (counted(self.total(one), one) for one in _SEVERITIES)
        found = f"{violations}, {warnings} and {notes}"
        yield (
            f"{found if self.total('note') else f'{violations} and {warnings}'} "
            f"in {triples}, by the shapes of {' and '.join(applied)}.\n"
        )

    def as_json(self) -> Iterator[str]:
        report = {
            "profiles": list(self._profiles),
            "profiles_not_applied": self.idle_profiles,
            "triples": self._triples,
            **{f"{level}s": self.total(level) for level in _SEVERITIES},
            "rules": [self._as_dict(broken) for broken in self.broken_rules],
        }
        yield json.dumps(report, indent=2, ensure_ascii=False) + "\n"

    def as_shacl(self) -> Iterator[str]:
        """Turtle, with every result. By the standard, a warning too means not conforming."""
        conforms = "false" if self.broken_rules else "true"
        yield f"@prefix sh: <{SH}> .\n\n[] a sh:ValidationReport ;\n  sh:conforms {conforms}"
        short = Shortener({"sh": str(SH)})
        for broken in self.broken_rules:
            profile, shape, _, component, path = broken.constraint
            if shape.startswith("_:"):
                shape = f"_:shape{list(self._profiles).index(profile)}{shape[2:]}"
            said = {
                "resultSeverity": short(spelled(broken.severity)),
                "resultMessage": spell_literal(broken.message),
                "resultPath": path and _nested(self._profiles[profile].graph, rdflib_term(path)),
                "sourceConstraintComponent": short(component),
                "sourceShape": shape,
            }
            for focus, value in self._results.of(broken.constraint):
                pairs = {"focusNode": focus, "value": value, **said}.items()
                body = "".join(f" ;\n    sh:{name} {term}" for name, term in pairs if term)
                yield f" ;\n  sh:result [\n    a sh:ValidationResult{body}\n  ]"
        yield " .\n"

    def _broken_rule(self, rule: Constraint, count: int) -> BrokenRule:
        shapes, shape = self._profiles[rule.profile].graph, rdflib_term(rule.shape)
        wording = ShapeWording(shapes, self._shorten)
        return BrokenRule(
            rule,
            count,
            shapes.value(shape, SH.severity) or SH.Violation,
            rule.path and wording.path(rdflib_term(rule.path)),
            (rule.query and wording.message(rdflib_term(rule.query)))
            or wording.message(shape)
            or wording.constraint(shape, constraint_name(rule.component)),
        )

    def _examples(self, broken: BrokenRule) -> Iterator[tuple[str, str, str]]:
        """Each is the resource to look at, the focus node and the value."""
        for focus, value in islice(self._results.of(broken.constraint), EXAMPLES):
            yield self._graph.owner(focus), focus, value

    def _example_line(self, resource: str, focus: str, value: str) -> str:
        line = self._shorten(resource) + ("" if resource == focus else ", in a blank node")
        if value in ("", focus):
            return line
        value = "a blank node" if value.startswith("_:") else self._shorten(value)
        return f"{line}: {value[:_LONGEST_VALUE]}{'…' * (len(value) > _LONGEST_VALUE)}"

    def _as_dict(self, broken: BrokenRule) -> dict[str, Any]:
        return {
            "profile": broken.constraint.profile,
            "severity": broken.level,
            "path": broken.path or None,
            "constraint": constraint_name(broken.constraint.component),
            "message": broken.message,
            "count": broken.count,
            "examples": [
                {"resource": resource.strip("<>"), "focus": focus, "value": value or None}
                for resource, focus, value in self._examples(broken)
            ],
        }


def _nested(graph: Graph, term: Node) -> str:
    """A path in Turtle, with its blank nodes in brackets."""
    if not isinstance(term, BNode):
        return spelled(term)
    pairs = sorted(f"{spelled(p)} {_nested(graph, o)}" for p, o in graph.predicate_objects(term))
    return f"[ {' ; '.join(pairs)} ]"
