"""Decides what an upgrade does with one file.

`base` is the file as the project got it, `mine` as the user has it now, and `new` as it is shipped.
"""

import codecs
import re
from enum import Enum, auto
from pathlib import PurePosixPath
from typing import NamedTuple

from marc2tab.mistakes import CONFLICT_MARK, Mistakes, read_text
from marc2tab.tables.codes import read_code_list
from marc2tab.textfiles import decode_narrow, wide_encoding
from marc2tab.workbench.upgrade.merge_entries import merge_code_list
from marc2tab.workbench.upgrade.merge_lines import conflict, merge_lines
from marc2tab.workbench.upgrade.versions import File

_PATH_TO_SCHEMAS = re.compile(r"\A(# yaml-language-server: \$schema=)(?:\.\./)*(?=schemas/)")
_CHECKED_FORMATS = (".yml", ".sql", ".csv", ".ttl")


class FileOutcome(Enum):
    UNCHANGED = auto()
    ADDED = auto()
    UPDATED = auto()
    MOVED = auto()
    REMOVED = auto()
    MERGED = auto()
    KEPT = auto()
    OWN = auto()
    LEFT_DELETED = auto()
    STILL_READ = auto()
    NEEDED = auto()
    NOT_MERGED = auto()
    CONFLICT = auto()


class FileChange(NamedTuple):
    outcome: FileOutcome
    name: PurePosixPath
    """The file's name after the upgrade."""
    mine: File | None
    data: bytes | None = None
    """The new content, unless it is that of `mine`."""
    note: str = ""


def taken(outcome: FileOutcome, new: File) -> FileChange:
    return FileChange(outcome, new.name, None, new.path.read_bytes())


def change_of(base: File | None, mine: File, new: File | None) -> FileChange:
    if new is None:
        return (
            FileChange(FileOutcome.OWN, mine.name, mine) if base is None else _retired(base, mine)
        )
    if base is None:
        if _same(mine, new):
            return FileChange(FileOutcome.UNCHANGED, mine.name, mine)
        note = "a new file has the same name as yours"
        return _whole_conflict(mine.name.with_suffix(new.name.suffix), None, mine, new, note)
    has_moved_it = mine.name.with_suffix("") != base.name.with_suffix("")
    name = (mine if has_moved_it else new).name.with_suffix(mine.name.suffix)
    if _same(base, new) or _same(mine, new):
        untouched = FileOutcome.UNCHANGED if name == mine.name else FileOutcome.MOVED
        outcome = untouched if _same(mine, new) else FileOutcome.KEPT
        if name == mine.name:
            return FileChange(outcome, name, mine)
        return written(outcome, name, mine, read_text(mine.path))
    if mine.format != new.format:
        name = name.with_suffix(new.name.suffix)
    if _same(base, mine):
        return written(FileOutcome.UPDATED, name, mine, new.text)
    if not base.format == mine.format == new.format:
        return _whole_conflict(name, base, mine, new, "one side is SQL and the other YAML")
    return written(FileOutcome.MERGED, name, mine, _merged_text(base, mine, new))


def written(outcome: FileOutcome, name: PurePosixPath, mine: File, text: str) -> FileChange:
    """A change to this text, or a conflict if the text has conflict marks."""
    if CONFLICT_MARK.search(text):
        # No check would point to the marks in a README or a file of records.
        if mine.format not in _CHECKED_FORMATS:
            return FileChange(FileOutcome.NOT_MERGED, mine.name, mine)
        outcome = FileOutcome.CONFLICT
    text = _PATH_TO_SCHEMAS.sub(rf"\g<1>{'../' * (len(name.parts) - 2)}", text)
    return FileChange(outcome, name, mine, _saved_like(mine, text))


def _retired(base: File, mine: File) -> FileChange:
    if _same(base, mine):
        return FileChange(FileOutcome.REMOVED, mine.name, mine)
    return _whole_conflict(mine.name, base, mine, None, "you edited it, and it is now removed")


def _whole_conflict(
    name: PurePosixPath, base: File | None, mine: File, new: File | None, note: str
) -> FileChange:
    text = conflict(
        read_text(mine.path),
        base.text if base else "",
        new.text if new else "",
        "" if name.name == mine.name.name else f" (to keep it name this file {mine.name.name})",
        "" if new else " (delete this file)",
    )
    return written(FileOutcome.CONFLICT, name, mine, text)._replace(note=note)


def _merged_text(base: File, mine: File, new: File) -> str:
    own = read_text(mine.path)
    if mine.format == ".csv":
        mistakes = Mistakes()
        before, edited, shipped = (read_code_list(one.path, mistakes) for one in (base, mine, new))
        mistakes.raise_errors()
        heading = own.split("\n")[edited.location.line - 1]
        separator = max(",;\t|", key=heading.count)
        return merge_code_list(before, edited, shipped, separator) or conflict(
            own, base.text, new.text
        )
    before_text, own, new_text = map(_wherever_it_stands, (base.text, own, new.text))
    return merge_lines(before_text, own, new_text, is_yaml=mine.format == ".yml")


def _same(one: File, other: File) -> bool:
    """Whether the texts are equal, ignoring encoding, line ends and the path to the schema."""
    return _wherever_it_stands(one.text).rstrip() == _wherever_it_stands(other.text).rstrip()


def _wherever_it_stands(text: str) -> str:
    return _PATH_TO_SCHEMAS.sub(r"\1", text)


def _saved_like(mine: File, text: str) -> bytes:
    """Encode text as the user's file is, except that Windows-1252 becomes UTF-8 with a BOM."""
    data = mine.path.read_bytes()
    encoding = wide_encoding(data) or "utf-8"
    if "\r\n".encode(encoding) in data:
        text = text.replace("\n", "\r\n")
    is_plain = encoding == "utf-8" == decode_narrow(data)[1]
    has_mark = not is_plain or data.startswith(codecs.BOM_UTF8)
    return ("\ufeff" * has_mark + text).encode(encoding)
