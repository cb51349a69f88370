"""One spelling for the same text, whatever system exported it."""

import re
import unicodedata

FORBIDDEN = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x84\x86\x87\x8a-\x97\x99-\x9b\x9d-\x9f\ud800-\udfff\ufffe\uffff]"
)
"""Characters that have no business in a record, and whose removal is reported."""

DIRECTION_MARKS = re.compile("[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")
# With non-filing marks (also at their MARC-8 positions) and the byte order mark.
_INVISIBLE = re.compile(f"[\x88\x89\x98\x9c\ufeff]|{DIRECTION_MARKS.pattern}")
# Only a pair that opens a word is a mark: "a << b" and "¬p" are mathematics.
_NON_FILING = re.compile(
    r"(?<![\w<])<<([^<>\s][^<>]{0,30})>>(?!>)|(?<![\w¬])¬([^\W\d_][\w'’. -]{0,30})¬"
)
REFERENCE = re.compile(r"&#[xX]([0-9A-Fa-f]{2,6});|\\U\+([0-9A-Fa-f]{4,6})\\")
"""How MARC-8 spells a character that it lacks: `&#x1ec7;`, or `\\U+1ec7\\` in Ex Libris systems."""
_PIECE = re.compile(r".{1,2000}(?= |$)|.{1,2000}")


def clean_text(text: str) -> str:
    """NFC, single spaces, and no control characters, direction marks or non-filing marks."""
    if not text.isprintable():
        text = _INVISIBLE.sub("", FORBIDDEN.sub("", text))
    text = _normalize(text)
    if "<<" in text or "¬" in text:
        while (unmarked := _NON_FILING.sub(lambda mark: mark[1] or mark[2], text)) != text:
            text = _normalize(unmarked)
    return text


def _normalize(text: str) -> str:
    text = " ".join(text.split())
    if len(text) < 10_000:
        return unicodedata.normalize("NFC", text)
    # The time that NFC takes grows with the square of a run of accents.
    return "".join(unicodedata.normalize("NFC", piece) for piece in _PIECE.findall(text))


def with_blanks(codes: str) -> str:
    """`with_blanks("a#b^")` gives `a b `."""
    return codes.replace("#", " ").replace("^", " ").replace("\\", " ").replace("\xa0", " ")


def resolve_references(text: str) -> str:
    return REFERENCE.sub(_referenced, text) if "&#" in text or "\\U" in text else text


def _referenced(match: re.Match[str]) -> str:
    code = int(match[1] or match[2], 16)
    return defuse(chr(code)) if code <= 0x10FFFF else match[0]


def defuse(text: str) -> str:
    """Swap the subfield delimiter for another control character, so that it starts no subfield."""
    return text.replace("\x1f", "\x7f")
