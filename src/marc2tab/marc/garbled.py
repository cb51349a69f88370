"""Text that an earlier conversion spoilt. It is reported, and mended if it has one reading."""

import re
import unicodedata
from html import unescape
from html.entities import html5, name2codepoint

from marc2tab.marc import marc8
from marc2tab.marc.draft import Draft
from marc2tab.marc.text import clean_text, defuse, resolve_references

ENCODED_TWICE, GARBLED = "encoded twice", "garbled text"

_LONGEST = 10_000
"""No field of ISO 2709 is longer. Beyond it, NFC and the search for escapes can get slow."""
_ENTITY = re.compile(r"&(?:#[0-9]{2,7}|#[xX][0-9A-Fa-f]{2,6}|([A-Za-z][A-Za-z0-9]{1,15}));")
# XML allows no ESC, so exports drop it, and our own XML reader puts DEL in its place.
_ESC = "[\x1b\x7f\ufffd]"
_ESCAPED = re.compile(
    rf"{_ESC}(?:\$1|\([2-4NQS]|[bgp])[ -~\x1b\x7f\ufffd]{{1,2000}}?(?:{_ESC}\(B|{_ESC}s)"
    r"|\x1b(?:\$1|\([2-4NQS]|[bgp])[ -~]++$"
    r"|(?:\$1(?:[!-~]{3}| ){1,700}?|\([2-4NQS][ -'*-~]{1,2000}?)\(B(?![A-Za-z]|[^(]*\))"
)
# How the second byte of a UTF-8 character looks in the commonest code pages.
_TRAIL = "\x80-\xbfŒœŠšŸŽžƒˆ˜–—‘-„†-•…‰‹›€™"
_MAYBE_TWICE = re.compile(f"[Â-ïĂĹ][{_TRAIL}]|[РСГ][{_TRAIL}ЂЃѓЉЊЌЋЏђљњќћџЎўЈѕј]|[√├][^ -~]")
_PLAINLY_TWICE = re.compile(f"[a-z]Ã[{_TRAIL}]|Ã[{_TRAIL}][a-z]|â€[{_TRAIL}]")
_NON_FILING_MARK = re.compile("(?<![\x80-\xff€])[\x88\x89\x98\x9c]")
# Another script read as Western, the accents of MARC-8 read as letters, or a sign for a letter.
_WRONG_CODE_PAGE = re.compile(
    r"(?!(.)\1\1)[À-ÖØ-öø-ÿ]{6}|[A-Za-z]â[aeo]|[A-Za-z]ðc[aou]|[a-z][©®±§£¶¤][a-z]"
)
# UTF-8 taken for MARC-8: most accented letters start with the byte that MARC-8 has for ©.
_MARC8_SIGNS = {
    marc8.decode(bytes([byte])): byte for byte in range(0xA1, 0xBE) if marc8.is_known(byte)
}
_TWICE_BY_MARC8 = re.compile(f"(?:(?<=[A-Za-z])©|©(?![ŁØĐÞÆŒƠƯ]))([{''.join(_MARC8_SIGNS)}])")


def may_have_leftovers(text: str) -> bool:
    """A quick test for the faults that can hide in printable ASCII."""
    return "(B" in text or "\\U+" in text or _ENTITY.search(text) is not None


def mend(draft: Draft, place: str, text: str) -> str:
    """The text of a subfield: `Salt &amp; tar` gives `Salt & tar`, and `HÃ¤fen` gives `Häfen`."""
    if "&" in text or "\\U+" in text:
        message = "The text has a code in place of a character, and was read as"
        text = _noted(draft, "leftover entity", place, text, _without_entities(text), message)
    if len(text) < _LONGEST and ("(B" in text or "\x1b" in text or "\x7f" in text):
        message = "The text was never converted from MARC-8, and was read as"
        text = _noted(
            draft, "leftover escape", place, text, _ESCAPED.sub(_unescaped, text), message
        )
    if text.isascii():
        return text
    composed = unicodedata.normalize("NFC", text) if len(text) < _LONGEST else text
    decoded, is_garbled = _decoded_once(composed)
    if decoded != composed:
        message = "The text was converted to UTF-8 twice, and was read as"
        return _noted(draft, ENCODED_TWICE, place, composed, decoded, message)
    if is_garbled or _WRONG_CODE_PAGE.search(composed):
        message = (
            "The text seems to have been converted from the wrong encoding. Export the record "
            "again, or type the text again."
        )
        draft.note(GARBLED, place, clean_text(text), message)
    return text


def _noted(draft: Draft, kind: str, place: str, text: str, mended: str, message: str) -> str:
    if mended != text:
        draft.note(kind, place, text, f'{message} "{clean_text(mended)[:200]}".')
    return defuse(mended)


def _without_entities(text: str) -> str:
    """Resolve entities repeatedly, as each export may escape the `&` of the one before."""
    for _ in range(5):
        text = _ENTITY.sub(_character, resolve_references(text))
    return text


def _character(entity: re.Match[str]) -> str:
    name = entity[1]
    # The short names that HTML 5 added, such as "&ap;", are more likely to be text.
    is_known = not name or name in name2codepoint or (len(name) > 3 and f"{name};" in html5)
    return unescape(entity[0]) if is_known else entity[0]


def _unescaped(run: re.Match[str]) -> str:
    escaped = re.sub(_ESC, "\x1b", run[0])
    if not escaped.startswith("\x1b"):
        escaped = f"\x1b{escaped[:-2]}\x1b(B"
    decoded = marc8.decode(escaped.encode())
    return run[0] if "\ufffd" in decoded else decoded


def _decoded_once(text: str) -> tuple[str, bool]:
    """The text with a needless conversion to UTF-8 undone, and whether it looked garbled."""
    text = _TWICE_BY_MARC8.sub(lambda pair: bytes([0xC3, _MARC8_SIGNS[pair[1]]]).decode(), text)
    if not _MAYBE_TWICE.search(text):
        return text, False
    import ftfy

    unmarked = _NON_FILING_MARK.sub("", text)
    # Only all of the text or none: in "“MAÇÃ”" and "Å²", only a part happens to be sound UTF-8.
    _, plan = ftfy.fix_encoding_and_explain(
        unmarked, decode_inconsistent_utf8=False, fix_c1_controls=False
    )
    steps = list(plan or ())
    while steps and "utf" not in steps[-1][1]:
        steps.pop()
    if steps:
        return ftfy.apply_plan(unmarked, list(steps)), True
    return text, bool(_PLAINLY_TWICE.search(unmarked))
