"""Text as editors and spreadsheets save it."""

import codecs

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# Windows reads the five bytes that the code page leaves out as control characters.
_WINDOWS_1252 = "".join(
    bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256)
)
_FORMULA_SIGNS = ("=", "+", "-", "@", "\t", "\r", "\n", "＝", "＋", "－", "＠")


def decode_text(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with LF line ends."""
    if encoding := wide_encoding(data):
        text = data.decode(encoding, "replace")
    else:
        text, _ = decode_narrow(data.removeprefix(codecs.BOM_UTF8))
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def wide_encoding(data: bytes) -> str | None:
    """Which form of UTF-16 or UTF-32 the data is in, if any."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    sample = data[:4096]
    if len(sample) < 2 or 0 not in sample:
        return None
    zeros = [sample[start::4].count(0) / len(sample[start::4] or b" ") for start in range(4)]
    if min(zeros[2:]) > 0.9 and zeros[0] < 0.5:
        return "utf-32-le"
    if min(zeros[:2]) > 0.9 and zeros[3] < 0.5:
        return "utf-32-be"
    # In any script, the spaces, separators and line ends have a zero on one side only.
    even, odd = zeros[0] + zeros[2], zeros[1] + zeros[3]
    if odd > 0.1 + 4 * even:
        return "utf-16-le"
    if even > 0.1 + 4 * odd:
        return "utf-16-be"
    return None


def decode_narrow(data: bytes) -> tuple[str, str]:
    """The text and its encoding: "utf-8" (with U+FFFD for damaged bytes) or "cp1252"."""
    try:
        return data.decode(), "utf-8"
    except UnicodeDecodeError:
        if is_mostly_utf8(data):
            return data.decode(errors="replace"), "utf-8"
        return decode_windows_1252(data), "cp1252"


def is_mostly_utf8(data: bytes, margin: int = 0) -> bool:
    """Whether valid UTF-8 multi-byte characters occur, and are at least as many as bad bytes."""
    sound = data.decode(errors="ignore")
    faults = len(data.decode(errors="replace")) - len(sound)
    return len(sound) - len(sound.encode("ascii", "ignore")) >= max(1, faults + margin)


def decode_windows_1252(data: bytes) -> str:
    return codecs.charmap_decode(data, "strict", _WINDOWS_1252)[0]


def as_plain_cell(text: str) -> str:
    """`=1+1` gives `'=1+1`, so that a spreadsheet does not take it for a formula."""
    return f"'{text}" if text.startswith(_FORMULA_SIGNS) else text
