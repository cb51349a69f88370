"""The names that a mappings folder defines, each read when it is first asked for."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from marc2tab.errors import MappingError
from marc2tab.mistakes import AlreadyReported, Location, Mistakes, read_text
from marc2tab.project.profiles import Mappings
from marc2tab.tables.codes import read_code_list
from marc2tab.tables.model import INPUT, PROVENANCE, Table
from marc2tab.tables.registry import visible_files

_ABOUT = re.compile(r"^(?:-- *)?about: *(?:[>|]-?\s+)?(.*)", re.MULTILINE)


class Suggestion(NamedTuple):
    text: str
    about: str
    insert: str = ""
    """What choosing it types, if that is more than `text`."""


class Names:
    """A file that cannot be read gives no names, and no error."""

    def __init__(self, mappings: Mappings) -> None:
        self._mappings, self._registry = mappings, mappings.registry

    @cached_property
    def tables(self) -> list[Suggestion]:
        return [*_described(self._registry.table_files), Suggestion(INPUT.name, INPUT.about)]

    @cached_property
    def sequences(self) -> list[Suggestion]:
        return list(_described(self._registry.step_files))

    @cached_property
    def code_lists(self) -> list[Suggestion]:
        files = visible_files(self._mappings.folder / "codes", "**/*", (".csv",))
        headings = {path.stem: _text(path).strip().partition("\n")[0] for path in files}
        return [
            Suggestion(name, "Columns: " + re.sub(r"[,;\t|] *", ", ", heading))
            for name, heading in headings.items()
        ]

    @property
    def profiles(self) -> list[Suggestion]:
        folders = self._mappings.profile_folders
        return list(_described({name: folder / "profile.yml" for name, folder in folders.items()}))

    @property
    def prefixes(self) -> dict[str, str]:
        return self._mappings.prefixes

    @cached_property
    def terms(self) -> dict[str, list[tuple[str, str, str]]]:
        """For each namespace, the name, kind and deprecation of its terms in vocabulary.csv."""
        terms: dict[str, list[tuple[str, str, str]]] = {}
        with suppress(MappingError):
            for row in read_code_list(self._mappings.folder / "vocabulary.csv", Mistakes()).rows:
                iri, kind, deprecated = (*row, "", "")[:3]
                name = re.split("[/#]", iri)[-1]
                terms.setdefault(iri.removesuffix(name), []).append((name, kind, deprecated))
        return terms

    def table(self, name: str) -> Table | None:
        with suppress(MappingError, AlreadyReported):
            return self._registry.table(name, Location(self._mappings.folder))
        return None

    def columns(self, name: str) -> list[Suggestion]:
        """Of a table, or of a code list as "codes/countries". Its own come first."""
        if not (table := self.table(name)):
            return []
        about = {column.name: column.about for column in (*table.own_columns, *table.columns)}
        about |= {name: PROVENANCE.get(name, "") for name in table.provenance}
        return [Suggestion(*pair) for pair in about.items()]


def _described(files: Mapping[str, Path]) -> Iterator[Suggestion]:
    for name, path in files.items():
        found = _ABOUT.search(_text(path))
        yield Suggestion(name, found[1].strip("\"'") if found else "")


def _text(path: Path) -> str:
    with suppress(MappingError):
        return read_text(path)
    return ""
