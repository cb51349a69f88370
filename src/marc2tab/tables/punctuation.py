"""Joins subfields with the punctuation that their codes call for, where the record has none."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from marc2tab.tables.selectors import LETTERS
from marc2tab.tables.steps import ISBD_SEPARATORS

MARKS = {
    **{mark: f" {mark} " for mark in ":;/=+"},
    **{mark: f"{mark} " for mark in ".,"},
    "--": "--",
    "()": " ",
    "space": " ",
}
"""Each mark, with the spaces that go with it."""
_SEPARATORS = tuple(":;/=,")


class MarkRule(NamedTuple):
    tags: tuple[str, ...]
    """Empty for any tag."""
    codes: str
    after: str
    """The rule holds only after a subfield with one of these codes. Empty for any."""
    mark: str


@dataclass(frozen=True)
class Punctuation:
    rules: tuple[MarkRule, ...]

    @cached_property
    def _marks(self) -> dict[tuple[str, str, str], str]:
        return {
            (tag, code, after): rule.mark
            for rule in reversed(self.rules)
            for tag in rule.tags or [""]
            for code in rule.codes
            for after in rule.after or [""]
        }

    def _mark(self, tag: str, code: str, after: str) -> str:
        keys = ((tag, code, after), ("", code, after), (tag, code, ""), ("", code, ""))
        return next(filter(None, map(self._marks.get, keys)), "space")

    def end_of_qualifiers(self, tag: str, subfields: Sequence[tuple[str, str]], place: int) -> int:
        """The place of the last subfield that goes in brackets after this one, or else its own."""
        for code, _ in subfields[place + 1 :]:
            if self._mark(tag, code, subfields[place][0]) != "()":
                break
            place += 1
        return place

    def join(
        self, tag: str, subfields: Sequence[tuple[str, str]], places: Iterable[int], is_bare: bool
    ) -> str:
        """`$aTides$nB$pEstuaries` and `$aTides.$nB,$pEstuaries /` give `Tides. B, Estuaries`.

        In a record that `is_bare` of punctuation, a full stop can only end an abbreviation.
        """
        text, previous, in_brackets = "", "", False
        for place in places:
            code, value = subfields[place]
            if not text:
                text = value
            elif (mark := self._mark(tag, code, previous)) == "()" and in_brackets:
                text = f"{text[:-1]} : {trimmed(value)})"
            elif mark == "()" and value[0] != "(" and text.count("(") == text.count(")"):
                text, in_brackets = f"{trimmed(text)} ({trimmed(value)})", True
            else:
                above = place - 1
                while subfields[above][0] not in LETTERS + previous:
                    above -= 1
                text, in_brackets = _joined(text, subfields[above][1], mark, value, is_bare), False
            previous = code
        return trimmed(text)


def trimmed(text: str) -> str:
    """Without the mark that led on to the next subfield."""
    return text.rstrip(ISBD_SEPARATORS).removesuffix(" +")


def _joined(text: str, above: str, mark: str, value: str, is_bare: bool) -> str:
    """Append `value` with the record's own mark, or else with `mark`.

    The record's mark is at the end of `above`, the previous subfield, even if that is not taken.
    """
    if value[0] in _SEPARATORS and value[1:2] == " ":
        mark, value = value[0], value[2:]
    elif mark == "--":
        pass
    elif above.endswith((*_SEPARATORS, " +")):
        mark = above[-1]
    elif above.endswith(".") and not is_bare:
        mark = "."
    elif mark == "space" and text.endswith(_SEPARATORS):
        mark = text[-1]
    text = trimmed(text)
    # "1950-" needs neither a full stop nor a comma, but keeps a comma that the record gives.
    if mark == "." and text.endswith((".", "?", "!", "-")):
        mark = "space"
    if mark == "," and text.endswith("-") and not above.endswith(","):
        mark = "space"
    return text + MARKS[mark] + value


def joiner(join: str) -> Callable[[list[str]], str]:
    """With `". "`, `["Body.", "Dept ;", "Unit"]` gives `Body. Dept. Unit`: no mark is doubled."""
    mark = join.strip()
    if not mark:
        return join.join

    def joined(texts: list[str]) -> str:
        if len(texts) < 2:
            return "".join(texts)
        heads = [text.rstrip(ISBD_SEPARATORS).removesuffix(mark) for text in texts[:-1]]
        return join.join(heads + texts[-1:])

    return joined
