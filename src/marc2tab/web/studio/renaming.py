"""Renames a file as a set of drafts: the old file goes, and those that read it are mended."""

import re
from collections.abc import Iterator
from pathlib import PurePosixPath

from marc2tab.errors import InputError
from marc2tab.project.profiles import Mappings
from marc2tab.tables.model import NAME
from marc2tab.tables.steps import STEPS
from marc2tab.textfiles import decode_text
from marc2tab.web.studio.draft_copy import DraftCopy, Drafts, Json
from marc2tab.web.studio.file_kinds import kind_of
from marc2tab.web.studio.references import Occurrence, references

_KNOWN_BY_NAME = ("table", "sql", "codes", "steps")


def readers(copy: DraftCopy, mappings: Mappings, name: str) -> list[Json]:
    """Each other file that names this one, with the first line that does."""
    return [
        {"file": file, "line": text.count("\n", 0, found[0].start) + 1}
        for file, text, found in _mentions(copy, mappings, name)
        if file != name
    ]


def renamed(copy: DraftCopy, mappings: Mappings, name: str, new_name: str) -> Drafts:
    _check_names(copy, name, new_name)
    old, new = PurePosixPath(name).stem, PurePosixPath(new_name).stem
    drafts = {name: _text(copy, name)}
    for file, text, found in _mentions(copy, mappings, name) if old != new else ():
        for start, alias in reversed(found):
            text = text[:start] + new + alias + text[start + len(old) :]
        drafts[file] = text
    up = "../" * new_name.count("/")
    moved = re.sub(r"(?<=\$schema=)(\.\./)*(?=schemas/)", up, drafts[name], count=1)
    return {**drafts, new_name: moved, name: None}


def _check_names(copy: DraftCopy, name: str, new_name: str) -> None:
    for one in (name, new_name):
        copy.folder.path(one)
    old, new, kind = PurePosixPath(name), PurePosixPath(new_name), kind_of(name)
    if kind_of(new_name) != kind or new.suffix != old.suffix:
        raise InputError("That would make it another kind of file. Keep its folder and its ending.")
    if kind in _KNOWN_BY_NAME and not NAME.fullmatch(new.stem):
        raise InputError("Write the name in small letters, digits and _, starting with a letter.")
    taken = {file.casefold() for file in copy.names}
    stems = {PurePosixPath(one).stem for one in copy.names if one.startswith(f"{old.parts[0]}/")}
    stems |= set(STEPS) if kind == "steps" else set()
    if new_name.casefold() in taken or (kind in _KNOWN_BY_NAME and new.stem in stems - {old.stem}):
        raise InputError(f'The name "{new.stem}" is taken. Choose another.')


def _mentions(
    copy: DraftCopy, mappings: Mappings, name: str
) -> Iterator[tuple[str, str, list[Occurrence]]]:
    for file in copy.names:
        if kind_of(file) not in ("codes", "other"):
            text = _text(copy, file)
            if found := references(name, file, text, mappings.registry):
                yield file, text, found


def _text(copy: DraftCopy, name: str) -> str:
    if name not in copy.names:
        raise InputError("There is no such file.")
    return decode_text((copy.root / name).read_bytes())
