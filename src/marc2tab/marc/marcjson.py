"""MARC-in-JSON: one record, an array of them, or one a line."""

import json
import re
from typing import Any

from marc2tab.marc import limits
from marc2tab.marc.draft import DELIMITER, DamageError, Draft, Spans
from marc2tab.marc.leader import supply_missing_leader
from marc2tab.marc.text import defuse

# Inside a string the quotes would be escaped, so this cannot match a record's text.
RECORD_START = re.compile(
    rb'\{(?:\s*+"[^"]*+"\s*+:\s*+(?:"[^"]*+"|[\w.-]++|\{[^{}]*+\})\s*+,){0,9}'
    rb'\s*+"(?:leader"\s*+:|fields"\s*+:\s*+\[)'
)
_SEPARATORS = re.compile(rb"[\s,\[\]\x1e\x1a\xef\xbb\xbf]*")
_RECORD_KEY = re.compile(rb'"(?:leader|subfields|ind1|00\d)"')
_UNKNOWN_KEY = "MARC-in-JSON has no such key. It was left out."
_CONTROL_NUMBER = re.compile(r'"001"\s*:\s*"([^"]*)"')
# Objects become tuples of pairs, so that a repeated key loses nothing.
_DECODER = json.JSONDecoder(object_pairs_hook=tuple, parse_int=str, parse_float=str, strict=False)
_SCANNER = json.JSONDecoder(parse_int=str, strict=False)


def split(buffer: bytes, final: bool) -> Spans:
    start = 0
    for match in RECORD_START.finditer(buffer):
        yield from _split_piece(buffer, start, match.start())
        start = match.start()
    if final:
        yield from _split_piece(buffer, start, len(buffer))


def _split_piece(buffer: bytes, start: int, end: int) -> Spans:
    """A piece is a record, then perhaps a wrapper's text or a record whose start is damaged."""
    if RECORD_START.match(buffer, start, end):
        length = _value_length(buffer[start:end].rstrip(b", \t\r\n"))
        yield start, start + length
        start += length
    separators = _SEPARATORS.match(buffer, start, end)
    first = separators.end() if separators else start
    rest = buffer[first:end].rstrip(b", \t\r\n")
    is_wrapper = rest.endswith((b"[", b":")) or b"]" in buffer[start:first] or rest[:1] in b'}"'
    if _RECORD_KEY.search(rest) or (rest and not is_wrapper):
        yield first, first + len(rest)


def _value_length(data: bytes) -> int:
    try:
        return _SCANNER.raw_decode(data.decode("latin-1"))[1]
    except (ValueError, RecursionError):
        # In Shift JIS, GBK and Big5, half of a character can look like a backslash.
        return len(re.sub(rb"(?<=\})\s*+\]$", b"", data))


def check_end(head: bytes, tail: bytes) -> tuple[str, str] | None:
    if head.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"[") and b"]" not in tail:
        return "cut-off file", "The file has no closing ], so records may be missing."
    return None


def read(text: str) -> Draft:
    try:
        record = _DECODER.decode(text)
    except RecursionError as error:
        raise _too_deep() from error
    except json.JSONDecodeError as error:
        if error.pos >= len(text) or error.msg.startswith("Unterminated"):
            raise DamageError("cut-off record", "its JSON ends too early") from error
        cause = f"its JSON is faulty at its character {error.pos + 1} ({error.msg})"
        raise DamageError("faulty JSON", cause) from error
    draft = Draft()
    for key, value in _pairs(record):
        if key == "leader":
            draft.add("LDR", _text(value))
        elif key == "fields":
            _add_fields(draft, _members(value))
        elif _is_deeper(value, limits.NESTING):
            raise _too_deep()
    supply_missing_leader(draft)
    return draft


def control_number(text: str) -> str:
    match = _CONTROL_NUMBER.search(text)
    return match[1] if match else ""


def _add_fields(draft: Draft, members: list[tuple[str, Any]]) -> None:
    for tag, content in members:
        if len(tag) > 3 and not tag[0].isdigit():
            draft.note("unknown element", "", tag, _UNKNOWN_KEY)
        elif isinstance(content, tuple):
            draft.add(tag, _data_field(draft, tag, content))
        else:
            draft.add(tag, _text(content))


def _data_field(draft: Draft, tag: str, content: tuple[tuple[str, Any], ...]) -> str:
    indicators = {"ind1": "", "ind2": ""}
    parts = []
    for key, value in content:
        if key in indicators:
            indicators[key] = _text(value)
        elif key == "subfields":
            for code, text in _members(value):
                if len(code) == 1:
                    parts.append(defuse(code) + _text(text))
                else:
                    draft.note_faulty_code(tag, f"{code} {_text(text)}")
        else:
            draft.note("unknown element", tag, key, _UNKNOWN_KEY)
    return DELIMITER.join(["".join(draft.indicators(tag, *indicators.values())), *parts])


def _members(value: Any) -> list[tuple[str, Any]]:
    """The pairs of a list of objects."""
    return [
        pair for item in (value if isinstance(value, list) else [value]) for pair in _pairs(item)
    ]


def _pairs(value: Any) -> tuple[tuple[str, Any], ...]:
    if not isinstance(value, tuple):
        raise _misshapen(value, "an object")
    return value


def _text(value: Any) -> str:
    if isinstance(value, str):
        return defuse(value)
    if value is None:
        return ""
    raise _misshapen(value, "text")


def _misshapen(value: Any, expected: str) -> DamageError:
    if _is_deeper(value, limits.NESTING):
        return _too_deep()
    return DamageError("faulty JSON", f"it has something else where MARC-in-JSON has {expected}")


def _is_deeper(value: Any, depth: int) -> bool:
    level = [value]
    for _ in range(depth):
        level = [
            child[1] if isinstance(parent, tuple) else child
            for parent in level
            if isinstance(parent, list | tuple)
            for child in parent
        ]
        if not level:
            return False
    return True


def _too_deep() -> DamageError:
    return DamageError("nested too deeply", f"it is nested more than {limits.NESTING} levels deep")
