"""Reads the `steps` and `lookup` of a column, and the named sequences in mappings/steps."""

import re
from collections.abc import Callable

from marc2tab.mistakes import advice
from marc2tab.tables.codes import CodeList, Lookup
from marc2tab.tables.reading.context import Context
from marc2tab.tables.steps import STEPS, Step, lookup
from marc2tab.tables.steps.check_digits import SCHEMES
from marc2tab.yamlnodes import Keys, Node

STEP_KEYS = ("steps", "lookup", "by")
SEQUENCE_KEYS = ("about", *STEP_KEYS)


class StepReader:
    def __init__(self, context: Context) -> None:
        self._context, self._mistakes = context, context.mistakes
        self._open: list[str] = []

    def read(self, keys: Keys) -> tuple[Step, ...]:
        steps: list[Step] = []
        for node in keys.listed("steps"):
            with self._mistakes.noting():
                steps += self._steps(node)
        with self._mistakes.noting():
            if "lookup" in keys or "by" in keys:
                steps.append(self._lookup(keys))
        return tuple(steps)

    def sequence(self, name: str) -> tuple[Step, ...]:
        path = self._context.registry.step_files[name]
        root = self._context.sequences[path] = self._context.registry.steps(name)
        keys = root.keys(self._mistakes, SEQUENCE_KEYS)
        keys.need("about", "says in a sentence what these steps do").text()
        keys.need("lookup" if "lookup" in keys else "steps", "lists the steps, in order")
        self._open.append(name)
        try:
            return self.read(keys)
        finally:
            self._open.pop()

    def _steps(self, node: Node) -> tuple[Step, ...]:
        entries = node.value if isinstance(node.value, dict) else {node.text(): None}
        if "lookup" in entries and isinstance(node.value, dict):
            return (self._lookup(node.keys(self._mistakes, ("lookup", "by"))),)
        if len(entries) != 1:
            raise node.mistake('Give one step to each item, as in "- match: ...".')
        ((name, given),) = entries.items()
        sequences = self._context.registry.step_files
        if name in self._open and name not in STEPS:
            raise node.mistake(f"These steps use each other in a circle: {' → '.join(self._open)}.")
        # A project's own name wins, so that a step that a later release adds changes nothing.
        if name in sequences and name not in self._open and not given:
            return self.sequence(name)
        if name not in STEPS:
            known = [*STEPS, *sequences, "lookup: LIST"]
            unknown = f'There is no step "{name}".{advice(name, known)}'
            raise node.mistake(f'Write this step as "{name}".' if name in sequences else unknown)
        return (self._built_in(name, node, given.items() if given else []),)

    def _built_in(self, name: str, node: Node, nodes: list[Node]) -> Step:
        kind = STEPS[name]
        if len(nodes) != len(kind.parameters):
            raise node.mistake(f'Write this step as "{step_usage(name)}".')
        readers: dict[str, Callable[[Node], object]] = {
            "pattern": read_pattern,
            "text": Node.text,
            "number": _number,
            "code list": lambda one: self._context.codes(one.text(), one.location),
            "scheme": lambda one: one.one_of(SCHEMES, "scheme"),
        }
        arguments = [readers[what](n) for what, n in zip(kind.parameters, nodes, strict=True)]
        if kind.code_list:
            arguments.append(self._context.codes(kind.code_list, node.location))
        if name == "replace":
            _check_replacement(*nodes)
        return kind.bind(arguments)

    def _lookup(self, keys: Keys) -> Step:
        node = keys.need("lookup", "names a code list and one of its columns, as countries.name")
        name, _, column = node.text().removesuffix(".csv").partition(".")
        codes = self._context.codes(name, node.location)
        by = [_column_of(codes, item.text(), item) for item in keys.listed("by")]
        column = _column_of(codes, column or codes.columns[:2][-1], node)
        answers = Lookup(codes, column, by or codes.columns[:1], self._mistakes)
        return Step(lookup, (answers,), checks=True)


def step_usage(name: str) -> str:
    """`replace: [PATTERN, TEXT]` for `replace`."""
    parameters = [word.split()[-1].upper() for word in STEPS[name].parameters]
    if len(parameters) > 1:
        return f"{name}: [{', '.join(parameters)}]"
    return ": ".join([name, *parameters])


def read_pattern(node: Node) -> re.Pattern[str]:
    try:
        return re.compile(node.text())
    except (re.error, OverflowError, RecursionError) as error:
        message = f"This pattern is not a regular expression: {error}. Put \\ before ( ) [ . * +."
        raise node.mistake(message) from error


def _number(node: Node) -> int:
    if not re.fullmatch("[0-9]{1,3}", node.text()):
        raise node.mistake("A whole number below 1000 is expected here.")
    return int(node.text())


def _column_of(codes: CodeList, name: str, node: Node) -> str:
    if name not in codes.columns:
        raise node.mistake(f'{codes.file} has no column "{name}".{advice(name, codes.columns)}')
    return name


def _check_replacement(pattern: Node, text: Node) -> None:
    try:
        read_pattern(pattern).sub(text.text(), "")
    except (re.error, IndexError) as error:
        raise text.mistake(f"This replacement does not fit its pattern: {error}.") from error
