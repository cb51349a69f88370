"""The formats that can be read, and how to tell them from their first bytes."""

import re
from collections.abc import Callable
from typing import NamedTuple

from marc2tab.marc import iso2709, marcedit, marcxml
from marc2tab.marc.draft import Draft, Spans

ISO_2709, MARCXML, MARCEDIT = "ISO 2709", "MARCXML", "MarcEdit"


class TextFormat(NamedTuple):
    split: Callable[[bytes, bool], Spans]
    read: Callable[[str], Draft]
    control_number: Callable[[str], str]
    """Finds the 001 of a record that is too damaged to read."""


TEXT_FORMATS = {
    MARCXML: TextFormat(marcxml.split, marcxml.read, marcxml.control_number),
    MARCEDIT: TextFormat(marcedit.split, marcedit.read, marcedit.control_number),
}


def recognise(head: bytes) -> str | None:
    if re.match(rb"(?:\xef\xbb\xbf)?\s*<", head):
        return MARCXML
    if marcedit.FIELD_LINE.search(head):
        return MARCEDIT
    return ISO_2709 if iso2709.RECORD_START.search(head) else None


def looks_like(head: bytes) -> str:
    return "it is in no known format"


WRAPPED = (MARCXML,)
