"""The notation that names a part of a record: 245$anp, 6XX$a, $np from $t, 008/15-17, ind2."""

import re
import string
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from marc2tab.mistakes import Location, MistakeError, closest
from marc2tab.tables.tags import (
    ALTERNATE_SCRIPT,
    LEADER,
    MATERIALS,
    TAG_PATTERN,
    expand,
    is_control_tag,
)

FIELD_WORDS = (
    *("tag", "code", "ind1", "ind2", "value", "whole_field", "field", "field_id"),
    *("position", "subfield_position", "regular_position", "script", "language_tag"),
)
"""The words that name a part of a field other than its subfields and positions."""
LETTERS = string.ascii_lowercase

_LENGTHS = {LEADER: 24, "006": 18, "008": 40, **dict.fromkeys(MATERIALS, 35)}
_CODES = r"(?:[a-z0-9](?:-[a-z0-9])?)+"
_SELECTOR = re.compile(
    rf"(?P<tag>{TAG_PATTERN})?(?:(?:^| )(?P<word>{'|'.join(FIELD_WORDS)})(?: (?=\$))?)?"
    rf"(?:\$(?P<codes>{_CODES}))?(?:/(?P<first>[0-9]{{1,2}})(?:-(?P<last>[0-9]{{1,2}}))?)?"
    rf"(?: (?P<side>before|from|after) \$(?P<border>{_CODES})(?: on)?)?"
)


class Section(NamedTuple):
    """The part of a field "before", "from" or "after" the first subfield with one of the codes."""

    side: str
    codes: str


@dataclass(frozen=True)
class Selector:
    text: str
    kind: Literal["subfields", "positions", "word", "column", "inherited", "table", "row_number"]
    """The first three read the record. An "inherited" column comes from `for` or `rows`."""
    tag: str = ""
    """As written, so it may be a range. Empty for the field that makes the row."""
    codes: str = ""
    span: tuple[int, int] | None = None
    """As a slice. None is the whole control field or subfield."""
    name: str = ""
    """The word, or the column."""
    table: str = ""
    section: Section | None = None
    linked: bool = True
    """Whether 880 means only the 880s that are linked to the row's field."""
    languages: Mapping[str, tuple[str, ...]] = field(default_factory=dict, compare=False)
    """For `language_tag`: by MARC code, the language's BCP 47 tag and then its scripts."""

    @property
    def reads_record(self) -> bool:
        return self.kind in ("subfields", "positions", "word")

    @property
    def marc_tags(self) -> tuple[str, ...]:
        """The tags of the fields that must be parsed for it."""
        if self.tag in MATERIALS:
            return ("006", "008")
        own = expand(self.tag) if self.tag not in ("", LEADER) else ()
        return (*own, "008", ALTERNATE_SCRIPT) if self.languages else own

    def unlinked(self) -> "Selector":
        return replace(self, linked=False) if self.tag == ALTERNATE_SCRIPT else self


VALUE = Selector("value", "word", name="value")


def is_selector(text: str) -> bool:
    found = _SELECTOR.fullmatch(text)
    return bool(found and (found["tag"] or found["codes"] or found["word"]))


def parse_selector(text: str, location: Location, names: Collection[str] = ()) -> Selector:
    """Parse `245$anp` and the like. `names` are the columns to suggest for a misspelling."""
    found = _SELECTOR.fullmatch(text)
    if not found or not is_selector(text):
        raise MistakeError(location, f'"{text}" names no part of a record.{_advice(text, names)}')
    tag = (found["tag"] or "").upper()
    if not expand(tag) or (len(tag) == 5 and tag not in MATERIALS):
        message = f"Write a range of data fields as in 76X-78X, or one of {', '.join(MATERIALS)}."
        raise MistakeError(location, f'"{tag}" names no field. {message}')
    span = _span(tag, found["first"], found["last"], location) if found["first"] else None
    if is_control_tag(tag) and (found["codes"] or found["side"]):
        raise MistakeError(location, f'{tag} has no subfields. Give positions, as in "{tag}/06".')
    if is_control_tag(tag) and not found["word"]:
        return Selector(text, "positions", tag, span=span)
    if span and not found["codes"]:
        raise MistakeError(location, f'{tag} has no positions. Give subfields, as in "{tag}$a".')
    codes = subfield_codes(found["codes"] or "", location)
    section = found["side"] and Section(found["side"], subfield_codes(found["border"], location))
    if not (word := found["word"]):
        return Selector(text, "subfields", tag, codes or LETTERS, span, section=section or None)
    if word != "whole_field" and (codes or section):
        raise MistakeError(location, f'"{word}" stands alone, or after a tag as in "245 ind2".')
    return Selector(text, "word", tag, codes, span, word, section=section or None)


def subfield_codes(written: str, location: Location) -> str:
    """`a-dx` gives `abcdx`."""
    if any(first > last for first, last in re.findall("(.)-(.)", written)):
        message = f'The range in "${written}" runs backwards. Write it as in "$a-z" or "$0-9".'
        raise MistakeError(location, message)
    return re.sub(r"(.)-(.)", _code_range, written)


def _code_range(ends: re.Match[str]) -> str:
    return "".join(filter(str.isalnum, map(chr, range(ord(ends[1]), ord(ends[2]) + 1))))


def _span(tag: str, first: str, last: str | None, location: Location) -> tuple[int, int]:
    start, end = int(first), int(last or first)
    lowest, highest = 18 if tag in MATERIALS else 0, _LENGTHS.get(tag, 100) - 1
    if not lowest <= start <= end <= highest:
        message = f"run from {lowest:02} to {highest}, lowest first."
        raise MistakeError(location, f"The positions of {tag or 'a subfield'} {message}")
    return start, end + 1


def _advice(text: str, names: Collection[str]) -> str:
    guess = re.sub(r"[|‡ǂ_]", "$", text.replace(" ", "")).replace(":", "/")
    guess = re.sub(r"(?i)^(ldr|leader|000)", LEADER, guess)
    guess = re.sub(r"^[0-9]{1,2}(?![0-9Xx])", lambda tag: tag[0].zfill(3), guess)
    guess = re.sub(r"^([0-9]{3})(?=[a-z]+$)", r"\1$", guess)
    head, dollar, codes = guess.partition("$")
    guess = head + dollar + codes.replace("$", "").replace(",", "").lower()
    if guess != text and is_selector(guess) and not re.search("before|from|after|ind", codes):
        return f' Did you mean "{guess}"?'
    if word := closest(text, [*names, *FIELD_WORDS]):
        return f' Did you mean "{word}"?'
    return (
        " Write it as in 245$anp, $a, $np from $t, 008/15-17, LDR/06 or ind2, "
        "or name a column above."
    )
