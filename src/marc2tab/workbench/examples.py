"""Runs examples, and says how each outcome differs from what is expected."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from marc2tab.graph.turtle import readable_turtle
from marc2tab.mapping.rules import Rule
from marc2tab.mistakes import printable
from marc2tab.pipeline.sample import Sample, convert_samples
from marc2tab.project.profiles import Profile
from marc2tab.workbench.example_files import Example
from marc2tab.workbench.matching import SmallGraph, Triple, statements


@dataclass
class Outcome:
    example: Example
    sample: Sample
    missing: list[Triple] = field(default_factory=list)
    instead: list[Triple] = field(default_factory=list)
    """Made, not expected, and much like something that is missing."""
    extra: list[Triple] = field(default_factory=list)
    complaints: list[str] = field(default_factory=list)
    exercised: set[Rule] = field(default_factory=set)
    """The rules that made an expected triple."""

    @property
    def passed(self) -> bool:
        return not (self.missing or self.extra or self.complaints)

    def explanation(self) -> str:
        lines = [f"{self.example.location}: failed: {printable(self.example.name)}"]
        for heading, triples in (
            ("Missing", self.missing),
            ("Extra, perhaps in its place", self.instead),
            ("Extra", self.extra),
        ):
            if triples:
                lines += [f"  {heading}:", *self._turtle(triples, traced=heading != "Missing")]
        return "\n".join(lines + [f"  {printable(text)}" for text in self.complaints])

    def _turtle(self, triples: list[Triple], traced: bool) -> Iterator[str]:
        labels = {one.triple: one.rule.label for one in self.sample.traced} if traced else {}
        text = readable_turtle(map(" ".join, triples), self.example.profile.prefixes, labels)
        lines = (line for line in text.split("\n") if line and not line.startswith("@prefix"))
        return (f"    {printable(line)}" for line in lines)


def run_examples(examples: Sequence[Example]) -> list[Outcome]:
    """Each example's records are converted as if there were no others."""
    outcomes: dict[int, Outcome] = {}
    for profile in dict.fromkeys(example.profile for example in examples):
        own = {index: one for index, one in enumerate(examples) if one.profile is profile}
        samples = convert_samples([example.records for example in own.values()], [profile])
        outcomes.update(zip(own, map(_judged, own.values(), samples), strict=True))
    return [outcomes[index] for index in range(len(examples))]


def run_example(example: Example) -> Outcome:
    return run_examples([example])[0]


def _judged(example: Example, sample: Sample) -> Outcome:
    outcome, graph = Outcome(example, sample), SmallGraph(sample.triples)
    met: set[Triple] = set()
    for statement in statements(example.expected):
        found = list(graph.find(statement))
        met.update(*found)
        if not found:
            outcome.missing += statement
    for statement in statements(example.forbidden):
        outcome.extra += (triple for found in graph.find(statement) for triple in found)
    if example.nothing_else:
        outcome.extra += (triple for triple in graph.triples if triple not in met)
    accounted = met | set(outcome.extra)
    outcome.instead = [one for one in graph.nearest(outcome.missing) if one not in accounted]
    spelled = set(map(" ".join, met))
    outcome.exercised = {one.rule for one in sample.traced if one.triple in spelled}
    kinds, reasons = (problem["kind"] for problem in sample.problems), sample.passed_over
    outcome.complaints += _compared("problems", example.problems, kinds)
    outcome.complaints += _compared("reasons for passing over", example.passed_over, reasons)
    if outcome.missing and example.passed_over is None:
        outcome.complaints += (f"A record is passed over: {why}." for why in reasons if why)
    return outcome


def unexercised(profile: Profile, outcomes: Iterable[Outcome]) -> list[Rule]:
    exercised = set(map(_as_written, {rule for one in outcomes for rule in one.exercised}))
    return [rule for rule in profile.rules if _as_written(rule) not in exercised]


def _as_written(rule: Rule) -> tuple[object, ...]:
    """Unlike its fingerprint, this is the same when an example brings rows for a code list."""
    tables = tuple(table.name for table in rule.source.tables)
    return tables, rule.source.on, rule.subject, rule.predicate, rule.object, rule.conditions


def _compared(what: str, expected: list[str] | None, found: Iterable[str | None]) -> list[str]:
    actual = sorted(set(filter(None, found)))
    if expected is None or expected == actual:
        return []
    return [f"Expected the {what} [{', '.join(expected)}], but found [{', '.join(actual)}]."]
