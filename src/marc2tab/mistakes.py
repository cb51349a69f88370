"""Mistakes in the files that cataloguers edit, gathered so that all are reported at once."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from marc2tab.errors import MappingError
from marc2tab.textfiles import decode_narrow, decode_text, wide_encoding
from marc2tab.tracing import note_file, note_mistake

_MOST_CHOICES_LISTED = 12
_LONGEST_QUOTED_LINE = 200
# Cyrillic or Chinese misread as Windows-1252 gives runs of accented letters; Western text does not.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f\xa0]{4}")
# As "marc2tab upgrade" and git write it, and in the quotes that a spreadsheet may add.
CONFLICT_MARK = re.compile(r'^"?(?:<{7}|>{7}|\|{7}) ', re.MULTILINE)


@dataclass(frozen=True, order=True)
class Location:
    path: Path
    line: int = 1

    def __str__(self) -> str:
        return f"{short_path(self.path)}:{self.line}"

    @classmethod
    def of_word(cls, path: Path, word: str) -> "Location":
        """The first line that holds the word and is no comment."""
        lines = enumerate(read_text(path).split("\n"), 1)
        return cls(path, next((n for n, line in lines if word in line.partition("#")[0]), 1))

    def text(self) -> str:
        try:
            return decode_text(self.path.read_bytes()).split("\n")[self.line - 1].strip()
        except (OSError, IndexError):
            return ""


@dataclass(frozen=True, order=True)
class Mistake:
    location: Location
    message: str
    is_warning: bool = False

    def __str__(self) -> str:
        severity = "warning" if self.is_warning else "error"
        text = printable(self.location.text()[:_LONGEST_QUOTED_LINE])
        heading = f"{self.location}: {severity}: {printable(self.message)}"
        return f"{heading}\n    {text}" if text else heading


class MistakeError(MappingError):
    """A mistake that ends the reading of one part of a file."""

    def __init__(self, location: Location, message: str) -> None:
        super().__init__(location, message)
        self.mistake = Mistake(location, message)

    def __str__(self) -> str:
        return str(self.mistake)


class AlreadyReported(Exception):
    """A part cannot be read because of a mistake elsewhere, which needs no second message."""


class Mistakes:
    def __init__(self) -> None:
        self._found: set[Mistake] = set()
        self._is_noting = True
        self.failures = 0
        """How often a part could not be read. Compare it before and after reading something."""

    def error(self, location: Location, message: str) -> None:
        note_mistake()
        if self._is_noting:
            self._found.add(Mistake(location, message))
        self.failures += 1

    def warn(self, location: Location, message: str) -> None:
        note_mistake()
        if self._is_noting:
            self._found.add(Mistake(location, message, is_warning=True))

    def note_no_more(self) -> None:
        """Ignore further mistakes. For an error in a file that all others depend on."""
        self._is_noting = False

    @contextmanager
    def noting(self) -> Iterator[None]:
        """Note a mistake in this block and carry on after it."""
        try:
            yield
        except MistakeError as error:
            self.error(error.mistake.location, error.mistake.message)
        except AlreadyReported:
            note_mistake()
            self.failures += 1

    def __iter__(self) -> Iterator[Mistake]:
        return iter(sorted(self._found))

    @property
    def errors(self) -> list[Mistake]:
        return [mistake for mistake in self if not mistake.is_warning]

    @property
    def warnings(self) -> list[Mistake]:
        return [mistake for mistake in self if mistake.is_warning]

    def raise_errors(self) -> None:
        if errors := self.errors:
            heading = f"The mappings have {counted(len(errors), 'mistake')}:"
            raise MappingError("\n".join([heading, *map(str, errors)]))


def read_text(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise MistakeError(
            Location(path), f"This file cannot be read: {error.strerror}."
        ) from error
    note_file(path, data)
    text = decode_text(data)
    is_guessed = not wide_encoding(data) and decode_narrow(data)[1] == "cp1252"
    if is_guessed and (found := _NOT_WESTERN.search(text)):
        message = "This is in a code page other than Windows-1252. Save the file as UTF-8."
    elif found := re.search("\ufffd", text):
        message = "A character on this line is damaged (\ufffd). Type it again."
    elif found := CONFLICT_MARK.search(text):
        message = (
            "Two versions conflict here. Keep the lines that you want, and delete the others and "
            "the marks from <<<<<<< to >>>>>>>."
        )
    else:
        return text
    raise MistakeError(Location(path, text.count("\n", 0, found.start()) + 1), message)


def closest(word: str, choices: Iterable[str]) -> str | None:
    by_folded = {choice.casefold(): choice for choice in sorted(choices)}
    matches = get_close_matches(word.casefold(), by_folded, n=1)
    return by_folded[matches[0]] if matches else None


def advice(word: str, choices: Iterable[str]) -> str:
    """` Did you mean "text"?` for `txt`, or else a list of the choices if there are few."""
    known = sorted(set(choices))
    if match := closest(word, known):
        return f' Did you mean "{match}"?'
    if 0 < len(known) <= _MOST_CHOICES_LISTED:
        return f" Choose from: {', '.join(known)}."
    return ""


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def printable(text: str) -> str:
    """Users' text without the control characters that a terminal would obey."""
    return "".join(c if c.isprintable() else " " for c in text)


def short_path(path: Path) -> str:
    try:
        return str(path.relative_to(Path.cwd()))
    except (ValueError, OSError):
        return str(path)
