"""What the reader of each format makes of a record, before it is checked and cleaned."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from marc2tab.marc import limits
from marc2tab.marc.charsets import REMEDY
from marc2tab.marc.record import Problem

DELIMITER = "\x1f"
UNKNOWN_ENCODING = "unknown encoding"

Spans = Iterator[tuple[int, int]]
"""The start and end of each whole record in a buffer. Unless the buffer reaches the end of the
file, the last record is left out if further bytes could still change it."""


class DamageError(Exception):
    """The record cannot be repaired without guessing. The cause completes "cannot be read: ..."."""

    def __init__(self, kind: str, cause: str) -> None:
        super().__init__(cause)
        self.kind = kind
        self.cause = cause


@dataclass(slots=True)
class Draft:
    leader: str | None = None
    tags: list[str] = field(default_factory=list)
    contents: list[str] = field(default_factory=list)
    """Each field as ISO 2709 has it: indicators, then DELIMITER, code and text."""
    problems: list[Problem] = field(default_factory=list)
    passed_over: str = ""
    id: str = ""
    """For a record whose 001 is not among its fields."""
    unsplit: bytes = b""
    """The contents that follow those in `contents`: in UTF-8, each with its field terminator."""

    def split_off(self, count: int) -> None:
        """Moves so many fields from `unsplit` to `contents`. Most need never be looked at."""
        *fields, self.unsplit = self.unsplit.split(b"\x1e", count)
        self.contents += map(bytes.decode, fields)

    def add(self, tag: str, content: str) -> None:
        if tag not in ("LDR", "000"):
            self.tags.append(tag)
            self.contents.append(content)
        elif self.leader is None:
            self.leader = content
        else:
            raise DamageError("records run together", "it has two leaders")

    def note(self, kind: str, field: str, value: str, message: str) -> None:
        if len(self.problems) == limits.FAULTS:
            raise DamageError("too many faults", f"it has more than {limits.FAULTS:,} faults")
        self.problems.append(Problem(kind, shown(field), shown(value), _printable(message)))

    def note_faulty_code(self, tag: str, subfield: str) -> None:
        message = "The subfield was left out because its code is not one letter a-z or digit."
        self.note("faulty subfield code", tag, DELIMITER + subfield, message)

    def note_unknown_encoding(self, suggestion: str) -> None:
        message = (
            "The record's encoding is not UTF-8, MARC-8 or Windows-1252, so its letters are "
            f"wrong. To mend them, {REMEDY}.{suggestion}"
        )
        self.note(UNKNOWN_ENCODING, "", "", message)

    def indicators(self, tag: str, first: str, second: str) -> tuple[str, str]:
        """One character each, from a format that names its indicators and lets them be longer."""
        if not (first and second):
            self.note("missing indicators", tag, "", "A missing indicator was read as a blank.")
        first, second = first.strip() or " ", second.strip() or " "
        if stray := first[1:] + second[1:]:
            message = "Only the first character of each indicator was read."
            self.note("stray text after indicators", tag, stray, message)
        return first[0], second[0]


def shown(value: str) -> str:
    """A value made short and printable, for a message."""
    return _printable(value[:200].replace(DELIMITER, "$")) + "…" * (len(value) > 200)


def _printable(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else f"<U+{ord(char):04X}>" for char in text)
