"""Decoding a record. Sound UTF-8 is always read as such; for other bytes see `_guess`."""

import codecs
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from marc2tab.errors import InputError
from marc2tab.marc import iso5426, marc8
from marc2tab.marc.plausibility import MARC8, UNKNOWN, UTF8, WINDOWS_1252, weigh
from marc2tab.textfiles import decode_windows_1252, is_mostly_utf8

ISO_5426 = "ISO 5426"
REMEDY = "name the encoding with --encoding, or with encoding in config.ini"

_DECODERS: dict[str, Callable[[bytes], str]] = {
    MARC8: marc8.decode,
    ISO_5426: iso5426.decode,
    WINDOWS_1252: decode_windows_1252,
    # Wrong, but it keeps different words different.
    UNKNOWN: decode_windows_1252,
}
_OWN_NAMES = {"marc8": MARC8, "ansel": MARC8, "iso5426": ISO_5426, "mab2": ISO_5426}
_CODECS = {"iso8859-1": WINDOWS_1252, "cp1252": WINDOWS_1252, "ascii": UTF8}
_MARKUP = rb'<?xml \u0041 +AGE- a="b.c">'
_TEXT_PIECE = re.compile(rb'(?=[\r\n<]|\{")')
_LINE = re.compile(rb"(?=[\r\n])")
_MARC8_RUN = re.compile(r"\x1b[^\r\n]*?(?:\x1b\(B|\x1bs|$)|[\x80-\xff]+[A-Za-z ]?")
_BY_DOUBT = (UTF8, MARC8, WINDOWS_1252, UNKNOWN)
"""Of several encodings in one record, the last of these is reported."""
_MORE_THAN_DAMAGE = 6
"""So many bytes in one record that fit no known encoding must be in another."""


class Charset(NamedTuple):
    """What is known of the encoding of a file's records that are not in UTF-8."""

    name: str = ""
    is_named: bool = False
    """Whether the user or the file named it. Otherwise it is guessed from the records."""
    suggestion: str = ""
    """If the name is UNKNOWN: a sentence on what it might be."""


def named_charset(name: str) -> Charset:
    """`named_charset("Windows-1251").name` is `cp1251`."""
    if not name.strip():
        return Charset()
    if own := _OWN_NAMES.get(re.sub(r"[\W_]", "", name.lower())):
        return Charset(own, True)
    try:
        codec = codecs.lookup(name.strip()).name
        # UTF-16 and UTF-32 show in a file's first bytes.
        if re.match("utf-(8|16|32)", codec):
            return Charset(UTF8, True)
        if (_MARKUP + b"\xe9").decode(codec, "replace").startswith(_MARKUP.decode()):
            return Charset(_CODECS.get(codec, codec), True)
    except (LookupError, ValueError):
        pass
    raise InputError(
        f'Records cannot be read in the encoding "{name}". Give one that extends ASCII, such as '
        "cp1250, cp1251, iso-8859-2, gbk, big5, shift_jis, marc-8 or iso-5426."
    )


def is_utf8(data: bytes) -> bool:
    try:
        data.isascii() or data.decode()
    except UnicodeDecodeError:
        return False
    return True


def is_plain_utf8(data: bytes) -> bool:
    """Whether it is UTF-8 and has no escape, which could switch to another character set."""
    return b"\x1b" not in data and is_utf8(data)


def decode_as(data: bytes, encoding: str) -> str:
    decoder = _DECODERS.get(encoding)
    return decoder(data) if decoder else data.decode(encoding, "replace")


def decode_fields(fields: list[bytes], declared: str, charset: Charset) -> tuple[list[str], str]:
    """The text of an ISO 2709 record's fields, and the encoding that was found in them."""
    data = b"\x1e".join(fields)
    if is_plain_utf8(data):
        return list(map(bytes.decode, fields)), declared if data.isascii() else UTF8
    encodings = _encodings(fields, declared, charset)
    if charset.is_named:
        return list(map(decode_as, fields, encodings)), declared
    for index, field in enumerate(fields):
        if field.isascii():
            encodings[index] = MARC8 if marc8.ESCAPE.search(field) else declared
    found = max(set(encodings) - {declared}, key=_BY_DOUBT.index, default=declared)
    return list(map(decode_as, fields, encodings)), found


def decode_text(raw: bytes, charset: Charset) -> tuple[str, str]:
    """The text of a record in a text format, and the encoding that was found in it."""
    if is_utf8(raw) and not (b"\x1b" in raw and charset.is_named):
        return raw.decode(), UTF8
    pieces = text_pieces(raw)
    encodings = _encodings(pieces, UTF8, charset)
    texts = [
        _marc8_in_text(piece) if encoding == MARC8 else decode_as(piece, encoding)
        for piece, encoding in zip(pieces, encodings, strict=True)
    ]
    return "".join(texts), next((one for one in encodings if one != UTF8), UTF8)


def text_pieces(raw: bytes) -> list[bytes]:
    """Roughly the fields of a record in a text format."""
    return (_LINE if b"\x1b" in raw else _TEXT_PIECE).split(raw)


def not_utf8(fields: Sequence[bytes]) -> bytes:
    return b" ".join(field for field in fields if not is_utf8(field))


def _encodings(fields: Sequence[bytes], declared: str, charset: Charset) -> list[str]:
    """One for each field, because a field pasted from another record brings its encoding along."""
    data = b" ".join(fields)
    is_damaged_utf8 = declared == UTF8 and is_mostly_utf8(data)
    if charset.is_named:
        if data.isascii():
            is_unicode = not charset.name.startswith((MARC8, "iso2022"))
        else:
            faults = data.decode(errors="replace").count("\ufffd")
            is_unicode = is_utf8(data) or (is_damaged_utf8 and faults == 1)
        return [UTF8 if is_unicode else charset.name] * len(fields)
    guess = UTF8 if is_damaged_utf8 else _guess(not_utf8(fields), declared, charset.name)
    return [UTF8 if is_utf8(field) else guess for field in fields]


def _guess(data: bytes, declared: str, usual: str) -> str:
    """The file's usual encoding, unless the record plainly has another. The leader breaks a tie."""
    if not data or marc8.ESCAPE.search(data):
        return MARC8
    if usual == UNKNOWN:
        return UNKNOWN
    if usual != WINDOWS_1252 and is_mostly_utf8(data, margin=1):
        return UTF8
    evidence = weigh(data)
    vote, has_marc8 = evidence.vote, evidence.marc8_pairs > 0
    if usual == WINDOWS_1252:
        return MARC8 if has_marc8 and not evidence.against_marc8 else WINDOWS_1252
    if vote == UNKNOWN:
        is_damage = evidence.size < _MORE_THAN_DAMAGE or (usual == MARC8 and has_marc8)
        return (usual or declared) if is_damage else UNKNOWN
    if vote == WINDOWS_1252:
        is_weak = has_marc8 or evidence.against_marc8 < 2
        return MARC8 if usual == MARC8 and is_weak else WINDOWS_1252
    return vote or usual or (MARC8 if declared == MARC8 else WINDOWS_1252)


def _marc8_in_text(piece: bytes) -> str:
    """Decodes only what is not ASCII, and so leaves the format's own syntax alone."""
    text = piece.decode("latin-1")
    return _MARC8_RUN.sub(lambda run: marc8.decode(run[0].encode("latin-1")), text)
