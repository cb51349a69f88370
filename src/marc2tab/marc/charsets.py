"""Which encoding an ISO 2709 record is really in. The bytes decide; the leader breaks a tie."""

import re
import unicodedata

from marc2tab.marc import marc8
from marc2tab.marc.draft import Draft
from marc2tab.textfiles import decode_windows_1252, is_mostly_utf8

UTF8, MARC8, WINDOWS_1252 = "UTF-8", "MARC-8", "Windows-1252"

_MARC8_CHARACTER = re.compile(rb"[\xe0-\xfb\xfe]{1,3}[^\x1e\x1f]?|[\x80-\xff]")
# Halves of a ligature or double tilde, and marks of romanization that compose with nothing.
_LONE_MARKS = b"\xeb\xec\xfa\xfb\xef\xf7\xf8\xf9\xfe"
_WESTERN_CHARACTER = re.compile(
    rb"(?<=[a-z\xdf-\xfd])[\xdf-\xfd](?![A-Z])|[\xc0-\xfd](?=[a-z\xdf-\xfd])"
    rb"|(?<=[A-Z])[\xc0-\xde]|(?<= )\xe0(?= )|[\x80\x84\x85\x91-\x94\x96\x97\xa0\xa7\xa9\xab\xbb]"
)


def decode_fields(draft: Draft, contents: list[bytes]) -> list[str]:
    leader = draft.leader or ""
    declared = UTF8 if leader[9:10] == "a" else MARC8
    data = b"\x1e".join(contents)
    if b"\x1b" not in data and _is_utf8(data):
        found = declared if data.isascii() else UTF8
        texts = data.decode().split("\x1e")
        if len(texts) != len(contents):
            texts = [content.decode() for content in contents]
    else:
        found, texts = _decode_each(contents, declared)
    if found != declared and len(leader) == 24:
        message = f"The leader says {declared}, but the record has text in {found} and was read so."
        draft.note("wrong encoding in leader", "LDR/09", leader[9], message)
    return texts


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _decode_each(contents: list[bytes], declared: str) -> tuple[str, list[str]]:
    """Field by field, because a field pasted from another record brings its encoding along."""
    doubtful = b"\x1e".join(content for content in contents if not _is_utf8(content))
    if declared == UTF8 and is_mostly_utf8(b"\x1e".join(contents)):
        guess = UTF8
    else:
        guess = _guess(doubtful, declared)
    found, texts = declared, []
    for content in contents:
        if content.isascii():
            encoding = MARC8 if marc8.ESCAPE.search(content) else declared
        else:
            encoding = UTF8 if _is_utf8(content) else guess
        if encoding != declared:
            found = encoding
        if encoding == MARC8:
            texts.append(marc8.decode(content))
        elif encoding == UTF8:
            texts.append(content.decode(errors="replace"))
        else:
            texts.append(decode_windows_1252(content))
    return found, texts


def _guess(data: bytes, declared: str) -> str:
    """The encoding of fields that are not sound UTF-8."""
    if marc8.ESCAPE.search(data):
        return MARC8
    if is_mostly_utf8(data):
        return UTF8
    sound, odd = _weigh_as_marc8(data)
    if sound > odd or (declared == MARC8 and odd < 2):
        return MARC8
    high_bytes = len(data) - len(data.decode("ascii", "ignore"))
    if 4 * len(_WESTERN_CHARACTER.findall(data)) > 3 * high_bytes:
        return WINDOWS_1252
    return MARC8 if sound else declared


def _weigh_as_marc8(data: bytes) -> tuple[int, int]:
    """The evidence for and against: real accents sit on letters, and mostly compose with them."""
    sound = odd = 0
    for match in _MARC8_CHARACTER.finditer(data):
        text = unicodedata.normalize("NFC", marc8.decode(match[0]))
        is_accented = len(text) > 1 or len(match[0]) > 1
        if "\ufffd" in text or (is_accented and not text[0].isalpha()):
            odd += 4
        elif len(text) > 1 and match[0][0] not in _LONE_MARKS:
            odd += 1
        else:
            sound += 1
    return sound, odd
