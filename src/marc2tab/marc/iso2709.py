"""ISO 2709, the binary exchange format. We frame, check and decode it; pymarc parses it."""

import re
from itertools import accumulate

from marc2tab.marc.charsets import REMEDY, Charset, decode_fields, is_plain_utf8, is_utf8
from marc2tab.marc.draft import DamageError, Draft, Spans
from marc2tab.marc.plausibility import MARC8, UNKNOWN, UTF8, WINDOWS_1252

_RECORD_END, _FIELD_END = b"\x1d", b"\x1e"
_PADDING = re.compile(rb"[\s\x00\x1a\x1d\xef\xbb\xbf]*")
# A leader and the first directory entry.
RECORD_START = re.compile(rb"[\d ]{5}[a-z]{2}[ -~]{3}22[\d ]{5}[ -~]{6,7}[0-9A-Za-z]{3}\d{9}")
_BLANK_LENGTH = re.compile(rb"(?= {1,4}\d| {5})[ \d]{5}[a-z]{2}")
_ENTRY = re.compile(r"(...)(....)(.....)", re.DOTALL)
_CONTROL_NUMBER = re.compile(rb"^.{24}001\d{4}00000[^\x1e]*\x1e([ -~]+)\x1e", re.DOTALL)


def split(buffer: bytes, final: bool) -> Spans:
    start = 0
    while True:
        if not buffer[start : start + 1].isdigit():
            start = _skip_padding(buffer, start)
        end = buffer.find(_RECORD_END, start) + 1
        if not end or buffer[start : start + 5] != b"%05d" % (end - start):
            end = _doubtful_end(buffer, start, end, final)
        if end <= start:
            return
        yield start, end
        start = end


def _skip_padding(buffer: bytes, start: int) -> int:
    padding = _PADDING.match(buffer, start)
    end = padding.end() if padding else start
    blank_length = _BLANK_LENGTH.search(buffer, max(start, end - 5), end + 6)
    return blank_length.start() if blank_length and blank_length.start() < end else end


def _doubtful_end(buffer: bytes, start: int, terminator: int, final: bool) -> int:
    """Where a record ends whose length is wrong, or 0 if that takes more bytes to tell."""
    length = buffer[start : start + 5]
    stated_end = start + int(length) if length.isdigit() else start
    if stated_end > len(buffer) and not final:
        return 0
    end = terminator or len(buffer)
    if stated_end > end and buffer[stated_end - 2 : stated_end] == _FIELD_END + _RECORD_END:
        is_stray_terminator = buffer[end - 2 : end - 1] != _FIELD_END
        end = stated_end if is_stray_terminator else end
    if following := RECORD_START.search(buffer, start + 1, end):
        return following.start()
    return end if terminator or final else 0


def read(raw: bytes, charset: Charset, tags: list[str] | None = None) -> Draft:
    """The undivided text of each field. `tags` is the record's part of `tags_if_regular`."""
    if tags:
        draft, body = Draft(raw[:24].decode("latin-1"), tags), raw[25 + 12 * len(tags) : -1]
        if is_plain_utf8(body) and (raw[9:10] == b"a" or body.isascii()):
            draft.unsplit = body
            return draft
        contents = body.split(_FIELD_END)[:-1]
    else:
        draft, contents = _read_irregular(raw)
    _decode(draft, contents, charset)
    return draft


def _read_irregular(raw: bytes) -> tuple[Draft, list[bytes]]:
    if not raw:
        raise DamageError("not a record", "pymarc gave None in its place")
    draft = Draft()
    data = raw.removesuffix(_RECORD_END)
    if len(data) == len(raw):
        data = data.rstrip(b"\r\n \x00\x1a")
    directory_end = data.find(_FIELD_END, 23)
    if directory_end < 0:
        if len(data) == len(raw) and raw[:5].isdigit():
            raise DamageError("cut-off record", "it ends before its first field")
        raise DamageError("not a record", "it has no leader and directory")
    head, body = data[:directory_end].decode("latin-1"), data[directory_end + 1 :]
    *contents, rest = body.split(_FIELD_END)
    if len(body) > 9_999 and not rest and (tags := _tags_of_wide_entries(head[24:], contents)):
        draft.leader, draft.tags = head[:24], tags
    else:
        leader_length = _leader_length(data, directory_end)
        draft.leader, directory = head[:leader_length], head[leader_length:]
        entries = _ENTRY.findall(directory)
        draft.tags = [tag for tag, _, _ in entries]
        contents = _recover_fields(draft, entries, body, raw)
    _check_lengths(draft, raw, directory_end + 1)
    return draft, contents


def write(leader: str, tags: list[str], contents: list[bytes]) -> bytes:
    """A length or offset that is too large takes more digits, which `read` understands."""
    directory, offset = "", 0
    for tag, content in zip(tags, contents, strict=True):
        directory += f"{tag}{len(content) + 1:04d}{offset:05d}"
        offset += len(content) + 1
    body = _FIELD_END.join([b"", *contents, _RECORD_END])
    start = 24 + len(directory)
    head = f"{min(start + len(body), 99_999):05}{leader[5:12]}{start + 1:05}{leader[17:]}"
    return (head + directory).encode("latin-1", "replace") + body


def _decode(draft: Draft, contents: list[bytes], charset: Charset) -> None:
    leader = draft.leader or ""
    declared = UTF8 if leader[9:10] == "a" else MARC8
    draft.contents, found = decode_fields(contents, declared, charset)
    if found == UNKNOWN:
        draft.note_unknown_encoding(charset.suggestion)
    elif found != declared and len(leader) == 24 and not charset.is_named:
        message = f"The leader says {declared}, but the record has text in {found} and was read so."
        if found != UTF8:
            message += f" If letters are wrong, {REMEDY}."
        draft.note("wrong encoding in leader", "LDR/09", leader[9], message)
    elif found == MARC8 and charset == Charset(WINDOWS_1252) and not all(map(is_utf8, contents)):
        message = f"Unlike most in its file, the record was read as MARC-8. If wrongly, {REMEDY}."
        draft.note("encoding guessed", "", "", message)


def _tags_of_wide_entries(directory: str, contents: list[bytes]) -> list[str]:
    """The tags, if the directory is right but for numbers with more digits than are allowed."""
    tags, start, offset = [], 0, 0
    for content in contents:
        numbers = f"{len(content) + 1:04d}{offset:05d}"
        if not directory.startswith(numbers, start + 3):
            return []
        tags.append(directory[start : start + 3])
        start, offset = start + 3 + len(numbers), offset + len(content) + 1
    return tags if start == len(directory) else []


def control_number(raw: bytes) -> str:
    match = _CONTROL_NUMBER.match(raw)
    return match[1].decode() if match else ""


def _leader_length(data: bytes, directory_end: int) -> int:
    """24, unless the directory, counted back from its end, starts a byte away from there."""
    if directory_end % 12 == 0:
        return 24
    length = 23 + (directory_end - 23) % 12
    if length <= 25 and data[length + 3 : length + 12].isdigit():
        return length
    raise DamageError("wrong directory", "its directory is not made of entries of 12 characters")


def _recover_fields(
    draft: Draft, entries: list[tuple[str, str, str]], body: bytes, raw: bytes
) -> list[bytes]:
    """The fields of a record whose directory may not simply list them one after another."""
    places = [(_number(offset), _number(length)) for _, length, offset in entries]
    if raw.endswith(_RECORD_END) and not body.endswith(_FIELD_END):
        body += _FIELD_END
        draft.note("missing terminator", "", "", "The last field has no terminator.")
        if places and sum(max(places)) > len(body):
            raise DamageError("cut-off record", "it ends before its last field does")
    if _tile(places, body):
        return [body[offset : offset + length - 1] for offset, length in places]
    *contents, rest = body.split(_FIELD_END)
    if not raw.endswith(_RECORD_END) and (rest or len(contents) < len(entries)):
        raise DamageError("cut-off record", "it ends before its last field does")
    if len(contents) != len(entries):
        cause = f"its directory lists {len(entries)} fields, but it has {len(contents)}"
        raise DamageError("wrong directory", cause)
    if not _in_order(places, contents):
        raise DamageError("wrong directory", "its directory does not tell which field is which")
    if max(map(len, contents), default=0) >= 9_999 and len(raw) <= 99_999:
        message = "A field is longer than ISO 2709 allows. All of it was read."
        draft.note("oversized field", "", "", message)
    elif len(raw) <= 99_999:
        message = "The directory has wrong lengths or positions. Fields were read by their ends."
        draft.note("wrong directory", "", "", message)
    return contents


def _number(digits: str) -> int:
    return int(digits) if digits.isascii() and digits.strip(" ").isdigit() else -1


def _tile(places: list[tuple[int, int]], body: bytes) -> bool:
    """Whether the entries, in some order, cover the body exactly with whole fields."""
    end = 0
    for offset, length in sorted(places):
        if offset != end or length < 1 or body[offset + length - 1 : offset + length] != _FIELD_END:
            return False
        end += length
    return end == len(body)


def _in_order(places: list[tuple[int, int]], contents: list[bytes]) -> bool:
    """Whether a faulty directory can be trusted to list the fields in their stored order."""
    lengths = [len(content) + 1 for content in contents]
    actual = list(zip(accumulate(lengths, initial=0), lengths, strict=False))
    known = set(actual)
    strays = sum(place != own and place in known for place, own in zip(places, actual, strict=True))
    offsets = [offset for offset, _ in places]
    return strays < 2 or offsets == sorted(offsets) or sum(lengths) > 99_999


def _check_lengths(draft: Draft, raw: bytes, base_address: int) -> None:
    leader = draft.leader or ""
    if not raw.endswith(_RECORD_END):
        draft.note("missing terminator", "", "", "The record is whole but has no terminator.")
    elif len(raw) > 99_999:
        message = f"The record has {len(raw):,} bytes, more than ISO 2709 allows. All were read."
        draft.note("oversized record", "LDR/00-04", leader[:5], message)
    elif len(leader) == 24 and _number(leader[:5]) != len(raw):
        message = f"The record has {len(raw)} bytes. It was read up to its terminator."
        draft.note("wrong record length", "LDR/00-04", leader[:5], message)
    if len(leader) == 24 and _number(leader[12:17]) != base_address:
        message = f"The fields start at byte {base_address}, and were read from there."
        draft.note("wrong base address", "LDR/12-16", leader[12:17], message)
