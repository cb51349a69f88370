"""MarcEdit's text form (.mrk): one line a field, such as `=245  00$aTitle`."""

import re
from itertools import pairwise

from marc2tab.marc import mnemonics
from marc2tab.marc.draft import DELIMITER, DamageError, Draft, Spans, shown
from marc2tab.marc.record import Field
from marc2tab.marc.text import defuse

FIELD_LINE = re.compile(rb"(?:^|[\r\n])[ \t]*+=(?:LDR|\d{3})[ \t\xc2]")
_LEADER_LINE = re.compile(rb"=(?:LDR|000)[ \t\xc2]")
# Found in the middle of a line where files were joined without a line end.
_WHOLE_LEADER = re.compile(rb" \d{5}[a-z]{2}.{17}[\r\n]")
_INDENT = re.compile(rb"(?:^|[\r\n])([ \t]*+[^\r\n=]{0,4})\Z")
_BLANK_LINE = re.compile(rb"(?:\r\n|\n|\r(?!\n))[ \t]*+[\r\n](?:[ \t\r\n]*[\r\n])?")
_ONCE_A_RECORD = re.compile(rb"(?:^|[\r\n])[ \t]*=(001|008|245)")
_FIELD_OR_COMMENT = re.compile(rb"[ \t]*+(?:=\w{3}(?:\s|\xc2|$)|#)")
_ANY_FIELD = re.compile(rb"(?:^|[\r\n])[ \t]*=\w{3}|\$a")
_LINE = re.compile(r"[ \t\ufeff]*=(\w{3})(?:\t|[ \xa0]{1,2}|$)(.*)", re.DOTALL)
_BROKEN_LINE = re.compile(r"\s*=|.{0,5}\s\s[\\\d]{2}\$\w|\W?\d{3}  ")
_DOLLAR = re.compile(r"\$(?= )")
# In titles, notes and terms of sale: "The $64 question", "$c$9.95", "US$5", "$2 million". But not
# the subfields "$6880-01", "$31990-1995" and "$81.1\\x".
_PROSE_TAG = re.compile("02[04]|037|[1-8]30|2[1-5].|490|5..|740")
_DOLLAR_OR_PRICE = re.compile(
    r"\$(?= )|(?<=.{3})(?:(?<=[ (\"])|(?<=\$[a-z])|(?<=US))\$(?!6\d{3}-\d|[038]\d{4}|8[\d.]+\\)"
    r"(?=\d[\d,.]*\d\b|\d(?:[,.;)]|$| [a-z]{1,8}\b.|\s*\$))"
)
_LINE_END = re.compile(r"\r\n?|\n")
_CONTROL_NUMBER = re.compile(r"=001\s+([^\r\n]*)")


def split(buffer: bytes, final: bool) -> Spans:
    start = 0
    for leader in _LEADER_LINE.finditer(buffer):
        indent = _INDENT.search(buffer, max(0, leader.start() - 40), leader.start())
        if indent or _WHOLE_LEADER.match(buffer, leader.end()):
            end = indent.start(1) if indent else leader.start()
            yield from _split_leaderless(buffer, start, end)
            start = end
    if final:
        yield from _split_leaderless(buffer, start, len(buffer))


def split_pasted(data: bytes) -> Spans:
    """As in a file, but nothing is skipped, and without leaders every blank line ends a record."""
    if _LEADER_LINE.search(data):
        ends = [end for _, end in split(data, True)]
    else:
        ends = [blank.end() for blank in _BLANK_LINE.finditer(data)]
    for start, end in pairwise([0, *ends, len(data)]):
        if re.search(rb"(?m)^[ \t]*+[^#\s]", data[start:end]):
            yield start, end


def _split_leaderless(buffer: bytes, start: int, end: int) -> Spans:
    """A blank line ends a record only if what follows it cannot belong to that record."""
    seen: set[bytes] = set()
    paragraph = start
    breaks = [blank.end() for blank in _BLANK_LINE.finditer(buffer, start, end)]
    for boundary in [*breaks, end] if breaks and breaks[0] < end else []:
        lines = buffer[paragraph:boundary]
        tags = set(_ONCE_A_RECORD.findall(lines))
        # In a double-spaced file, one line that repeats a tag is only a repeated field.
        repeats = tags & seen and len(lines.strip().splitlines()) > 1
        if seen and (repeats or not _FIELD_OR_COMMENT.match(lines)):
            if _ANY_FIELD.search(buffer[start:paragraph]):
                yield start, paragraph
            start, seen = paragraph, set()
        seen |= tags
        paragraph = boundary
    if _ANY_FIELD.search(buffer[start:end]):
        yield start, end


def read(text: str) -> Draft:
    draft = Draft()
    lines: list[tuple[str, list[str]]] = []
    for line in _LINE_END.split(text.rstrip("\x1a\x00")):
        if match := _LINE.match(line):
            lines.append((match[1], [match[2]]))
        elif not line.strip() or line.startswith("#"):
            continue
        elif lines and "$" in lines[-1][1][0] and not _BROKEN_LINE.match(line):
            lines[-1][1].append(line)
            message = "The line does not start with = and a tag. It was joined to the one above."
            draft.note("continued line", lines[-1][0], line, message)
        else:
            raise DamageError("faulty line", f'"{shown(line)}" does not start with = and a tag')
    for tag, parts in lines:
        draft.add(tag, _content(draft, tag, defuse(" ".join(parts))))
    return draft


def control_number(text: str) -> str:
    match = _CONTROL_NUMBER.search(text)
    return match[1].replace("\\", " ") if match else ""


def _content(draft: Draft, tag: str, text: str) -> str:
    if tag == "LDR":
        return text[:24] + text[24:].rstrip()
    if tag.startswith("00") or ("$" not in text and not tag.isdigit()):
        return mnemonics.expand(text.replace("\\", " "))
    signs = _DOLLAR_OR_PRICE if _PROSE_TAG.fullmatch(tag) else _DOLLAR
    if signs.search(text):
        message = "A $ that starts no subfield was read as a dollar sign. Write it as {dollar}."
        draft.note("dollar sign", tag, text, message)
        text = signs.sub("{dollar}", text)
    if "{" not in text:
        return text.replace("$", DELIMITER)
    return DELIMITER.join(map(mnemonics.expand, text.split("$")))


def format_field(field: Field) -> str:
    """The field as a MarcEdit line."""
    if not field.subfields:
        data = mnemonics.escape(field.data).replace("\\", "{bsol}").replace(" ", "\\")
        return f"={field.tag}  {data}"
    indicators = mnemonics.escape(field.indicators).replace(" ", "\\")
    subfields = "".join(f"${mnemonics.escape(code + text)}" for code, text in field.subfields)
    return f"={field.tag}  {indicators}{subfields}"
