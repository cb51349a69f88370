"""What a column and a test are, once a table's file has been read and checked."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from marc2tab.mistakes import Location
from marc2tab.tables.punctuation import Punctuation
from marc2tab.tables.selectors import VALUE, Selector
from marc2tab.tables.steps import Step

BLANK = "#"
THIS = "this"
"""What a table calls its own rows."""
REGULAR_POSITION = "_regular_position"
EACH_OF_ONE_FIELD = "each of one field"
"""How repeated codes and numbers are taken, where the column does not say."""
TAKES_APART = ("each", EACH_OF_ONE_FIELD, "first usable")
"""The ways to take in which the steps see one value at a time."""
Same = tuple[tuple[str, Selector], ...]
"""Columns of another table, each with what it must equal in this row."""


class SortKey(NamedTuple):
    column: str
    descending: bool = False


@dataclass(frozen=True)
class Test:
    """Tests that the selector has one of the values, or compares it with another selector."""

    selector: Selector
    values: tuple[str, ...] = ()
    comparison: str = ""
    other: Selector | None = None

    @property
    def selectors(self) -> tuple[Selector, ...]:
        return (self.selector, self.other) if self.other else (self.selector,)

    @property
    def allows_absence(self) -> bool:
        return "absent" in self.values

    @cached_property
    def pattern(self) -> str:
        """What a value must fit, once it is in small letters."""
        spelled = {"blank": BLANK, "present": "*"}
        words = [spelled.get(word, word.casefold()) for word in self.values if word != "absent"]
        either = "|".join(".*".join(map(re.escape, word.split("*"))) for word in words)
        has_punctuation = words and self.selector.kind == "subfields"
        return f"(?:{either})[ /:;=,.]*" if has_punctuation else either


@dataclass(frozen=True)
class Match:
    """Tests that must all hold."""

    tests: tuple[Test, ...]
    occurrence: Literal["", "first", "last"] = ""
    same: Same = ()

    @property
    def selectors(self) -> list[Selector]:
        tested = (selector for test in self.tests for selector in test.selectors)
        return [*tested, *(selector for _, selector in self.same)]


@dataclass(frozen=True)
class Filter:
    """Passes if one of the matches holds; for "unless", if none does."""

    matches: tuple[Match, ...]
    negated: bool = False

    @property
    def selectors(self) -> list[Selector]:
        return [selector for match in self.matches for selector in match.selectors]


@dataclass(frozen=True)
class Choice:
    """One way to fill a cell: an item of `from`."""

    selectors: tuple[Selector, ...] = ()
    text: str = ""
    template: str = ""
    """With {} for each selector."""
    take: str = "all"
    join: str = " "
    punctuation: Punctuation | None = None
    non_filing: str = ""
    same: Same = ()
    order: tuple[SortKey, ...] = ()
    filters: tuple[Filter, ...] = ()
    steps: tuple[Step, ...] = ()
    quiet: bool = False

    @property
    def first_selector(self) -> Selector:
        return (*self.selectors, VALUE)[0]

    @property
    def only_selector(self) -> Selector | None:
        """The one thing that it reads, unless it combines several or fills a template."""
        return self.selectors[0] if len(self.selectors) == 1 and not self.template else None

    @property
    def all_selectors(self) -> list[Selector]:
        tested = (selector for one in self.filters for selector in one.selectors)
        return [*self.selectors, *tested, *(selector for _, selector in self.same)]


@dataclass(frozen=True)
class Column:
    name: str
    about: str
    location: Location
    choices: tuple[Choice, ...] = ()
    steps: tuple[Step, ...] = ()
    quiet: bool = False
    joins_repeats: bool = False
    """Whether it may join the repeats of a subfield, though its author did not ask for that."""
    has_several: bool = False
    """Whether one field may give it several values, and so several rows."""

    @property
    def first_selector(self) -> Selector:
        return next((selector for choice in self.choices for selector in choice.selectors), VALUE)

    @property
    def selectors(self) -> list[Selector]:
        return [selector for choice in self.choices for selector in choice.all_selectors]
