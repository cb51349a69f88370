"""Tags as cataloguers write them: 245, 6XX, X00, 76X-78X, and 008 by kind of material."""

import re
from functools import cache

from marc2tab.marc.standard import NON_REPEATABLE_SUBFIELDS

LEADER = "LDR"
ALTERNATE_SCRIPT = "880"
SERIAL_CODES = "008CR"
MATERIALS = {
    "008BK": "at",
    "008CF": "m",
    SERIAL_CODES: "s",
    "008MP": "ef",
    "008MU": "cdij",
    "008MX": "p",
    "008VM": "gkor",
}
"""Names for positions 18-34 by kind of material, each with its codes in LDR/06 and 006/00."""
TAG_PATTERN = r"008[A-Z]{2}|[0-9Xx]{3}(?:-[0-9Xx]{3})?|[0-9A-Z]{3}"

_DATA_TAGS = tuple(f"{number:03}" for number in range(10, 1000) if number != 880)
_RANGE = re.compile(r"[0-9X]{3}(?:-[0-9X]{3})?")


def is_control_tag(tag: str) -> bool:
    return tag == LEADER or (tag.startswith("00") and not is_range(tag))


def is_range(tag: str) -> bool:
    return bool(_RANGE.fullmatch(tag)) and not tag.isdigit()


@cache
def expand(tag: str) -> tuple[str, ...]:
    """`expand("76X-78X")` gives 760 to 789. A range holds no control field, and no 880."""
    if not is_range(tag):
        return (tag,)
    if "-" in tag:
        first, last = tag[:3].replace("X", "0"), tag[4:].replace("X", "9")
        return tuple(one for one in _DATA_TAGS if first <= one <= last)
    return tuple(filter(re.compile(tag.replace("X", ".")).fullmatch, _DATA_TAGS))


def may_repeat(tag: str, code: str) -> bool:
    """False where MARC 21 is known to allow a field only one such subfield."""
    is_heading_or_note = code == "a" and bool(re.fullmatch("[15-8][0-8].", tag)) and tag != "653"
    return not (is_heading_or_note or code in NON_REPEATABLE_SUBFIELDS.get(tag, ""))
