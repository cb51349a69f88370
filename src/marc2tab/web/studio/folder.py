"""The mappings folder as the page may touch it: text files, by name, and through no link."""

import codecs
import hashlib
import os
import re
import threading
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from marc2tab.atomic import replacing
from marc2tab.errors import InputError, Marc2TabError
from marc2tab.mistakes import printable
from marc2tab.textfiles import decode_narrow, decode_text, wide_encoding

_SUFFIXES = (".yml", ".yaml", ".yarrrml", ".sql", ".csv", ".ttl", ".nt", ".md")
_HIDDEN = (".", "~", "#")
# What any system would read as more than a plain name: a drive, a stream or a device.
_SPECIAL = re.compile(
    r'[\x00-\x1f\ud800-\udfff\\:*?"<>|]|[. ]\Z'
    r"|\A(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|\Z)",
    re.IGNORECASE,
)
_LONGEST_NAME = 200

Stamps = dict[str, str]
"""For each file, something that changes whenever it is written."""


class Text(NamedTuple):
    text: str
    version: str | None
    """Of the file on disk that the text started from. None if there is no such file."""


class Edit(NamedTuple):
    text: str | None
    """None deletes the file."""
    version: str | None
    renamed_from: str | None = None
    """The file whose encoding and line ends a new one takes over."""


class Listing(NamedTuple):
    stamps: Stamps
    left_out: list[str]
    """Links, and names that mean something else on Windows."""


class ConflictError(Marc2TabError):
    def __init__(self, names: list[str]) -> None:
        super().__init__(f"Nothing was saved, as {', '.join(names)} changed in the meantime.")


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self._saving = threading.Lock()

    def listing(self) -> Listing:
        found = dict(sorted(self._walk(self.root, "")))
        stamps = {name: stamp for name, stamp in found.items() if stamp}
        return Listing(stamps, [printable(name) for name in found if name not in stamps])

    def path(self, name: str) -> Path:
        """The one way from a name that the page gives to a file."""
        parts = name.split("/")
        if len(name) <= _LONGEST_NAME and all(map(_is_plain, parts)) and _is_text(name):
            path = self.root.joinpath(*parts)
            if _is_direct(path) and (path.is_file() or not os.path.lexists(path)):
                return path
        raise InputError(
            f'"{printable(name[:_LONGEST_NAME])}" is not a file that the studio can open. It keeps '
            "to the text files in the mappings folder, and follows no links."
        )

    def data(self, name: str) -> bytes | None:
        try:
            return self.path(name).read_bytes()
        except FileNotFoundError:
            return None

    def read(self, name: str) -> Text:
        data = self.data(name)
        return Text(decode_text(data or b""), _version(data))

    def save(self, files: Mapping[str, Edit]) -> dict[str, str | None]:
        """Saves all the files or none. Returns their new versions."""
        with self._saving, replacing() as replacement:
            old = self._unchanged(files)
            new: dict[str, bytes | None] = dict.fromkeys(files)
            for name, (text, _, renamed_from) in files.items():
                if text is None:
                    replacement.remove(self.path(name))
                else:
                    original = self.data(renamed_from) if renamed_from else old[name]
                    new[name] = data = encoded_like(text, original or b"")
                    replacement.open(self.path(name)).write(data)
            # Writing takes time, in which another editor may have saved.
            self._unchanged(files)
        return {name: _version(data) for name, data in new.items()}

    def _unchanged(self, files: Mapping[str, Edit]) -> dict[str, bytes | None]:
        now = {name: self.data(name) for name in files}
        if changed := [name for name in files if _version(now[name]) != files[name].version]:
            raise ConflictError(changed)
        return now

    def _walk(self, folder: Path, prefix: str) -> Iterator[tuple[str, str]]:
        with suppress(OSError):
            for entry in list(os.scandir(folder)):
                name, is_folder = prefix + entry.name, entry.is_dir(follow_symlinks=False)
                if entry.name.startswith(_HIDDEN):
                    continue
                is_link = entry.is_symlink() or (is_folder and not _is_direct(Path(entry)))
                if is_link or not _is_plain(entry.name):
                    yield name, ""
                elif is_folder:
                    yield from self._walk(Path(entry), f"{name}/")
                elif entry.is_file() and _is_text(name):
                    with suppress(FileNotFoundError):
                        status = entry.stat()
                        yield name, f"{status.st_mtime_ns}-{status.st_ctime_ns}-{status.st_size}"


def encoded_like(text: str, original: bytes) -> bytes:
    """In the original's encoding and line ends; in UTF-8 if that encoding cannot hold the text."""
    encoding = wide_encoding(original) or decode_narrow(original)[1]
    before = original.decode(encoding, "replace")
    pairs = before.count("\r\n")
    ends = {"\n": before.count("\n") - pairs, "\r\n": pairs, "\r": before.count("\r") - pairs}
    lines = text.replace("\n", max(ends, key=ends.__getitem__))
    data = ("\ufeff" * before.startswith("\ufeff") + lines).encode(encoding, "replace")
    if encoding == "cp1252" and decode_text(data) != text:
        # Spreadsheets take a file for UTF-8 only if it starts with the mark.
        return codecs.BOM_UTF8 + lines.encode(errors="replace")
    return data


def _version(data: bytes | None) -> str | None:
    return None if data is None else hashlib.sha256(data).hexdigest()[:32]


def _is_plain(part: str) -> bool:
    return bool(part) and not part.startswith(_HIDDEN) and not _SPECIAL.search(part)


def _is_text(name: str) -> bool:
    return name.lower().endswith(_SUFFIXES)


def _is_direct(path: Path) -> bool:
    """Whether no symbolic link or junction lies on the way."""
    return not path.is_symlink() and Path(os.path.realpath(path)) == path
