"""The notation that names a part of a record: 245$anp, 008/15-17, LDR/06, ind2."""

import re
import string
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from marc2tab.mistakes import Location, MistakeError, closest

LEADER = "LDR"
SERIAL_CODES = "008CR"
"""Positions 18-34 for a continuing resource, which a non-textual one keeps in an 006."""
ROW_WORDS = ("tag", "code", "ind1", "ind2", "value")
LETTERS = string.ascii_lowercase

_LENGTHS = {LEADER: 24, "006": 18, "008": 40, SERIAL_CODES: 35}
_SELECTOR = re.compile(
    r"(?P<tag>008CR|[0-9A-Z]{3})?"
    r"(?:\$(?P<codes>(?:[a-z0-9](?:-[a-z0-9])?)+)|/(?P<first>[0-9]{1,2})(?:-(?P<last>[0-9]{1,2}))?)?"
)


@dataclass(frozen=True)
class Selector:
    text: str
    kind: Literal["column", "row", "subfields", "positions"]
    tag: str = ""
    """Empty for the field that makes the row."""
    codes: str = ""
    span: tuple[int, int] | None = None
    """As a slice. None is the whole control field."""

    @property
    def marc_tags(self) -> tuple[str, ...]:
        if self.tag == SERIAL_CODES:
            return ("006", "008")
        return (self.tag,) if self.tag not in ("", LEADER) else ()


def is_control_tag(tag: str) -> bool:
    return tag == LEADER or tag.startswith("00")


def parse_selector(text: str, location: Location, columns: Collection[str] = ()) -> Selector:
    if text in columns:
        return Selector(text, "column")
    if text in ROW_WORDS:
        return Selector(text, "row")
    found = _SELECTOR.fullmatch(text)
    if not text or not found or not (found["tag"] or found["codes"]):
        raise MistakeError(location, f'"{text}" names no part of a record.{_advice(text, columns)}')
    tag = found["tag"] or ""
    if is_control_tag(tag):
        if found["codes"]:
            raise MistakeError(
                location, f'{tag} has no subfields. Give positions, as in "{tag}/06".'
            )
        span = _span(tag, found["first"], found["last"], location) if found["first"] else None
        return Selector(text, "positions", tag, span=span)
    if found["first"]:
        raise MistakeError(location, f'{tag} has no positions. Give subfields, as in "{tag}$a".')
    codes = re.sub(r"(.)-(.)", _code_range, found["codes"]) if found["codes"] else LETTERS
    if not codes:
        raise MistakeError(
            location, f'The range in "{text}" runs backwards. Write it as in "$a-z".'
        )
    return Selector(text, "subfields", tag, codes)


def _code_range(ends: re.Match[str]) -> str:
    return "".join(filter(str.isalnum, map(chr, range(ord(ends[1]), ord(ends[2]) + 1))))


def _span(tag: str, first: str, last: str | None, location: Location) -> tuple[int, int]:
    start, end = int(first), int(last or first)
    lowest, highest = 18 if tag == SERIAL_CODES else 0, _LENGTHS.get(tag, 100) - 1
    if not lowest <= start <= end <= highest:
        message = f"The positions of {tag} run from {lowest:02} to {highest}, lowest first."
        raise MistakeError(location, message)
    return start, end + 1


def _advice(text: str, columns: Collection[str]) -> str:
    guess = re.sub(r"[|‡ǂ_]", "$", text.replace(" ", "")).replace(":", "/")
    guess = re.sub(r"(?i)^(ldr|leader|000)", LEADER, guess)
    guess = re.sub(r"^[0-9]{1,2}(?![0-9])", lambda tag: tag[0].zfill(3), guess)
    guess = re.sub(r"^([0-9]{3})(?=[a-z]+$)", r"\1$", guess)
    head, dollar, codes = guess.partition("$")
    guess = head + dollar + codes.replace("$", "").replace(",", "").lower()
    if guess != text and _SELECTOR.fullmatch(guess) and guess[:1] not in ("", "/"):
        return f' Did you mean "{guess}"?'
    if word := closest(text, [*columns, *ROW_WORDS]):
        return f' Did you mean "{word}"?'
    return " Write it as in 245$anp, $a, 008/15-17, LDR/06 or ind2, or name a column above."
