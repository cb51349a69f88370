"""What a step is, and the list of them all."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from marc2tab.tables.codes import CodeList, Lookup

UNKNOWN_CODE = "unknown code"


class BadValue(Exception):
    """Raised by a step for a value that it rejects. The cell stays empty, and it is reported."""

    def __init__(self, kind: str, message: str, code_list: str = "") -> None:
        super().__init__(kind, message)
        self.kind, self.message, self.code_list = kind, message, code_list


class Step(NamedTuple):
    """A function, with the arguments that a table gives it before the value."""

    function: Callable[..., str]
    arguments: tuple[Any, ...] = ()
    checks: bool = False


def apply_steps(steps: Iterable[Step], value: str) -> str:
    for function, arguments, _ in steps:
        value = value and function(*arguments, value)
    return value


@dataclass(frozen=True)
class StepKind:
    function: Callable[..., str]
    parameters: tuple[str, ...]
    prepare: Callable[[CodeList], object] | None
    checks: bool
    code_list: str

    def bind(self, arguments: list[Any]) -> Step:
        if self.prepare:
            arguments = [self.prepare(*arguments)]
        return Step(self.function, tuple(arguments), self.checks)


STEPS: dict[str, StepKind] = {}


def step(
    *parameters: str,
    prepare: Callable[[CodeList], object] | None = None,
    checks: bool = False,
    code_list: str = "",
) -> Callable[[Callable[..., str]], Callable[..., str]]:
    """Makes a function a step, whose docstring is its line in the manual.

    Each parameter is "pattern", "text", "number", "code list" or "scheme". `prepare` turns a code
    list into what the function needs, and `code_list` names one that tables need not name.
    A step that `checks` takes one code, number or address at a time, and may raise BadValue.
    """

    def register(function: Callable[..., str]) -> Callable[..., str]:
        STEPS[function.__name__] = StepKind(function, parameters, prepare, checks, code_list)
        return function

    return register


def lookup(answers: Lookup, value: str) -> str:
    answer = answers.get(value)
    if answer is None:
        raise BadValue(
            UNKNOWN_CODE,
            f"This is not in {answers.file}, so it is left out. "
            "Correct the record, or add it to that list.",
            answers.file,
        )
    return answer
