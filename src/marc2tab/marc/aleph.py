"""Aleph sequential: one line a field, such as `000017960 24500 L $$aTitle`."""

import re

from marc2tab.marc.draft import DELIMITER, DamageError, Draft, Spans, shown
from marc2tab.marc.text import defuse

FIELD_LINE = re.compile(rb"(?:^|[\r\n])(?:\xef\xbb\xbf)?\d{9} \w{3}.. [A-Z] ")
# Lines that share a system number, up to a field that can only start a record.
_RUN = re.compile(
    rb"(?<![^\r\n\xbf])(\d{9})[^\r\n]*+(?:\s++\1(?! FMT| LDR)[^\r\n]*+)*(?:\r\n?|\n)?"
)
_LINE = re.compile(r"\ufeff?(\d{9}) (\w{3})(..) [A-Z](?: (.*)|$)", re.DOTALL)
_LINE_END = re.compile(r"\r\n?|\n")
_CONTROL_NUMBER = re.compile(r"\d{9} 001   L ([^\r\n]*)")
_NOTHING = b"\xef\xbb\xbf \t\r\n\x00\x1a"


def split(buffer: bytes, final: bool) -> Spans:
    """A record is the lines of one system number, with any faulty lines among them."""
    if not final:
        buffer = buffer[: max(buffer.rfind(b"\n"), buffer.rfind(b"\r")) + 1]
    runs = list(_RUN.finditer(buffer))
    done = index = 0
    while index < len(runs):
        last = _last_run(runs, index)
        if not final and last + 2 >= len(runs):
            return
        start, end = runs[index].start(), runs[last].end()
        if _has_field(buffer[done:start]):
            yield done, start
        following = runs[last + 1].start() if last + 1 < len(runs) else len(buffer)
        rest = buffer[end:following]
        # Bare text continues the last line; a field whose number is lost may be anyone's.
        is_next_whole = buffer[following + 10 : following + 13] in (b"FMT", b"LDR", b"")
        continues = rest.strip(_NOTHING) and is_next_whole and not _has_field(rest)
        done = following if continues else end
        yield start, done
        index = last + 1
    if final and buffer[done:].strip(_NOTHING):
        yield done, len(buffer)


def _has_field(lines: bytes) -> bool:
    return re.search(rb" L |^\W*+\w{0,3}\d|\d{4}.*LDR", lines[:10_000]) is not None


def _last_run(runs: list[re.Match[bytes]], index: int) -> int:
    number, opening = runs[index][1], {runs[index][0][10:13]}
    while True:
        # Look past one run, which may be a line whose number is damaged.
        ahead = [step for step in (1, 2) if index + step < len(runs)]
        step = next((step for step in ahead if runs[index + step][1] == number), 0)
        tag = runs[index + step][0][10:13]
        if not step or (step == 2 and runs[index + 1][0][10:13] in (b"FMT", b"LDR")):
            return index
        if tag in (b"FMT", b"LDR") and tag in opening:
            return index
        opening.add(tag)
        index += step


def read(text: str) -> Draft:
    draft = Draft()
    numbers = set()
    for line in _LINE_END.split(text.rstrip("\x1a\x00")):
        if match := _LINE.match(line):
            numbers.add(match[1])
            _add(draft, match[2], match[3], defuse(match[4] or ""))
        elif line.strip():
            raise DamageError("faulty line", f'"{shown(line)}" is not a line of Aleph sequential')
    if len(numbers) > 1:
        raise DamageError("faulty line", "its lines have different system numbers")
    return draft


def control_number(text: str) -> str:
    match = _CONTROL_NUMBER.search(text)
    return match[1] if match else ""


def _add(draft: Draft, tag: str, indicators: str, text: str) -> None:
    if tag == "FMT":  # Aleph's own digest of the leader.
        return
    if tag == "LDR":
        draft.add(tag, text[:24] + text[24:].rstrip())
    elif tag.startswith("00") or ("$$" not in text and not tag.isdigit()):
        draft.add(tag, text.replace("^", " "))
    else:
        # In "US$$$b", the first dollar is text.
        content = re.sub(r"\$\$(?!\$)", DELIMITER, text)
        if not _continue_field(draft, tag, content):
            draft.add(tag, defuse(indicators) + content)


def _continue_field(draft: Draft, tag: str, content: str) -> bool:
    """Aleph cuts a long field: after `$$9^` a new subfield follows, after `$$9^^` the same one."""
    match = re.match("\x1f9\\^(?:\\^\x1f.|(?=\x1f))", content)
    if not match or draft.tags[-1:] != [tag]:
        return False
    joint = " " if match[0].startswith("\x1f9^^") else ""
    draft.contents[-1] += joint + content[match.end() :]
    return True
