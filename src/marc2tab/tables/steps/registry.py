"""What a step is, and the list of them all."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from marc2tab.tables.codes import CodeList, Lookup

Step = Callable[[str], str]
UNKNOWN_CODE = "unknown code"


class BadValue(Exception):
    """The cell stays empty, and the run reports a problem."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(kind, message)
        self.kind, self.message = kind, message


@dataclass(frozen=True)
class StepKind:
    function: Callable[..., str]
    parameters: tuple[str, ...]
    """What each argument is: "pattern", "text", "code list" or "scheme"."""
    prepare: Callable[[CodeList], object] | None = None

    def bind(self, arguments: list[Any]) -> Step:
        if self.prepare:
            arguments = [self.prepare(*arguments)]
        return partial(self.function, *arguments) if arguments else self.function


STEPS: dict[str, StepKind] = {}


def step(
    *parameters: str, prepare: Callable[[CodeList], object] | None = None
) -> Callable[[Callable[..., str]], Callable[..., str]]:
    def register(function: Callable[..., str]) -> Callable[..., str]:
        STEPS[function.__name__] = StepKind(function, parameters, prepare)
        return function

    return register


def lookup(answers: Lookup, value: str) -> str:
    answer = answers.get(value)
    if answer is None:
        raise BadValue(
            UNKNOWN_CODE,
            f"This is not in {answers.file}, so it is left out. "
            "Correct the record, or add it to that list.",
        )
    return answer
