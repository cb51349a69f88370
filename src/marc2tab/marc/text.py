"""One spelling for the same text, whatever system exported it."""

import re
import unicodedata

FORBIDDEN = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x84\x86\x87\x8a-\x97\x99-\x9b\x9d-\x9f\ud800-\udfff\ufffe\uffff]"
)
"""Characters that have no business in a record, and whose removal is reported."""

# Non-filing marks (also at their MARC-8 positions) and the byte order mark.
_INVISIBLE = re.compile("[\x88\x89\x98\x9c\ufeff]")
# Only a pair that opens a word is a mark: "a << b" and "¬p" are mathematics.
_NON_FILING = re.compile(
    r"(?<![\w<])<<([^<>\s][^<>]{0,30})>>(?!>)|(?<![\w¬])¬([^\W\d_][\w'’. -]{0,30})¬"
)
_REFERENCE = re.compile(r"&#[xX]([0-9A-Fa-f]{2,6});")


def clean_text(text: str) -> str:
    """NFC, single spaces, and no control characters or non-filing marks."""
    if not text.isprintable():
        text = _INVISIBLE.sub("", FORBIDDEN.sub("", text))
    text = unicodedata.normalize("NFC", " ".join(text.split()))
    if "<<" in text or "¬" in text:
        unmarked = _NON_FILING.sub(lambda match: match[1] or match[2], text)
        return unicodedata.normalize("NFC", " ".join(unmarked.split()))
    return text


def resolve_references(text: str) -> str:
    """Replace each `&#x1ec7;`, which is how MARC-8 spells a character that it lacks."""
    return _REFERENCE.sub(_referenced, text) if "&#" in text else text


def _referenced(match: re.Match[str]) -> str:
    code = int(match[1], 16)
    return defuse(chr(code)) if code <= 0x10FFFF else match[0]


def defuse(text: str) -> str:
    """Swap the subfield delimiter for another control character, so that it starts no subfield."""
    return text.replace("\x1f", "\x7f")
