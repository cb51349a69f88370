"""MARC-8, decoded with pymarc's tables.

pymarc's own converter turns a byte that it does not know into a space and prints a warning.
This one leaves U+FFFD, so that the damage is reported with its record.
"""

import re
import unicodedata
from functools import cache

from pymarc.marc8_mapping import CODESETS, ODD_MAP

from marc2tab.marc.text import REFERENCE, resolve_references

_ASCII, _ANSEL, _EAST_ASIAN = b"BE1"
ESCAPE = re.compile(rb"\x1b(?:([bgps])|(\$?[(,]|\$)!?([1-4BENQS])|\$?[)-]!?([1-4BENQS]))")
_PLAIN_RUN = re.compile(rb"[ -%'-\[\]-~]+")
_REFERENCE = re.compile(REFERENCE.pattern.encode())
_CONTROLS = {0x88: "\x98", 0x89: "\x9c", 0x8D: "\u200d", 0x8E: "\u200c"}
# pymarc has the placeholder U+3013 for these, from before Unicode had them.
_RARE_IDEOGRAPHS = {0x217559: "\U000212c4", 0x222A34: "\U0002251b", 0x223339: "\U00022c4d"}
_UNKNOWN = ("\ufffd", False)


@cache
def _character_set(name: int) -> dict[int, tuple[str, bool]]:
    """Each character and whether it combines, by its code without the high bits."""
    table = {
        code & 0x7F7F7F: (chr(point), bool(combines))
        for code, (point, combines) in CODESETS[name].items()
    }
    if name == _EAST_ASIAN:
        odd = {code: (chr(point), False) for code, point in ODD_MAP.items()}
        return odd | table | {code: (sign, False) for code, sign in _RARE_IDEOGRAPHS.items()}
    return table


def decode(data: bytes) -> str:
    """The text of one field. Indicators and subfield codes are ASCII in any character set."""
    if data.isascii() and b"\x1b" not in data:
        return resolve_references(data.decode())
    head, *subfields = data.split(b"\x1f")
    parts = [head.decode("ascii", "replace") if subfields else _Decoder().decode(head)]
    for subfield in subfields:
        parts.append(subfield[:1].decode("ascii", "replace") + _Decoder().decode(subfield[1:]))
    return "\x1f".join(parts)


class _Decoder:
    def __init__(self) -> None:
        self.low, self.high = _ASCII, _ANSEL

    def decode(self, data: bytes) -> str:
        text: list[str] = []
        marks = ""  # MARC-8 puts accents before their letter, Unicode after it.
        position = 0
        while position < len(data):
            if escape := ESCAPE.match(data, position):
                self._switch(escape)
                position = escape.end()
                continue
            characters, combines, position = self._next(data, position)
            if combines:
                marks += characters
            else:
                text.append(_accented(characters[0], marks) + characters[1:])
                marks = ""
        return "".join(text) + (" " + marks if marks else "")

    def _switch(self, escape: re.Match[bytes]) -> None:
        if escape[4]:
            self.high = escape[4][0]
        else:
            self.low = _ASCII if escape[1] == b"s" else (escape[1] or escape[3])[0]

    def _next(self, data: bytes, position: int) -> tuple[str, bool, int]:
        if self.low == _ASCII and (run := _PLAIN_RUN.match(data, position)):
            return run[0].decode(), False, run.end()
        if reference := _REFERENCE.match(data, position):
            return resolve_references(reference[0].decode()), False, reference.end()
        byte = data[position]
        if byte <= 0x20 or byte in _CONTROLS:
            return _CONTROLS.get(byte, chr(byte)), False, position + 1
        name = self.low if byte < 0x80 else self.high
        code = data[position : position + (3 if name == _EAST_ASIAN else 1)].split(b"\x1b")[0]
        if 0x80 <= byte <= 0xA0:
            return *_UNKNOWN, position + 1
        character = _character_set(name).get(int.from_bytes(code) & 0x7F7F7F, _UNKNOWN)
        return *character, position + len(code)


def _accented(letter: str, marks: str) -> str:
    """MARC-8 lists stacked accents from the top down, but many systems keep Unicode's order."""
    if len(marks) == 2:
        for order in (marks, marks[::-1]):
            if len(composed := unicodedata.normalize("NFC", letter + order)) == 1:
                return composed
    return letter + marks


def is_known(byte: int) -> bool:
    return "\ufffd" not in decode(bytes([byte]))
