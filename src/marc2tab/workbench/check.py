"""Finds every mistake in a project that shows without records."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from marc2tab.digests import digest
from marc2tab.errors import MappingError
from marc2tab.memo import Result, remembered_reading
from marc2tab.mistakes import Location, Mistakes
from marc2tab.project.config import Config
from marc2tab.project.profiles import Mappings
from marc2tab.tables.registry import YAML_SUFFIXES, visible_files
from marc2tab.tracing import untraced
from marc2tab.workbench.example_files import example_files, read_example_file

_SUFFIXES = (*YAML_SUFFIXES, ".yarrrml", ".txt", ".ttl", ".csv")


@dataclass(frozen=True)
class Checked:
    mistakes: Mistakes
    profiles: int
    tables: int
    rules: int


def check(config: Config, names: Sequence[str] = ()) -> Checked:
    """The named profiles, or else all, and every table and code list.

    While `remembering`, a part that had no mistakes is skipped unless one of its files changed.
    """
    mappings = config.mappings()
    parts = _Parts(mappings)
    profiles = [(name, parts.profile(name)) for name in names]
    for name in () if names else dict.fromkeys([*mappings.profile_folders, *config.profiles]):
        try:
            profiles.append((name, parts.profile(name)))
        except MappingError as error:
            if config.path:
                mappings.mistakes.error(Location.of_word(config.path, name), str(error))
    for name, profile in profiles:
        parts.examples(name, profile["prefixes"])
        parts.check(("shapes", name), partial(_read_shapes, mappings, name))
    parts.check(("pages",), partial(_read_pages, mappings))
    registry, tables = mappings.registry, 0
    for name, read in registry.checks().items():
        if name not in registry.table_files:
            parts.check(name, read)
        elif registry.summary(name) or parts.check(name, read):
            tables += 1
    rules = sum(profile["rules"] for _, profile in profiles)
    return Checked(mappings.mistakes, len(profiles), tables, rules)


class _Parts:
    def __init__(self, mappings: Mappings) -> None:
        self._mappings = mappings
        folders = {"": mappings.folder, **mappings.profile_folders}
        files = {
            (name, str(folder), pattern): list(map(str, visible_files(folder, pattern, _SUFFIXES)))
            for name, folder in folders.items()
            for pattern in (("*", "*/*") if name else ("*",))
        }
        self._listing = digest(mappings.registry.listing, files)

    def check(self, part: object, read: Callable[[], object]) -> bool:
        """Whether it could be read."""

        def noting_mistakes() -> bool:
            with self._mappings.mistakes.noting():
                read()
                return True
            return False

        return self._remembered(part, noting_mistakes)

    def profile(self, name: str) -> dict[str, Any]:
        def read() -> dict[str, Any]:
            profile = self._mappings.profile(name)
            return {"rules": len(profile.rules), "prefixes": digest(profile.prefixes)}

        return self._remembered(("profile", name), read)

    def examples(self, name: str, prefixes: str) -> None:
        """They depend on the profile's prefixes, but not on its rules and tables."""

        def read(path: Path) -> None:
            with untraced():
                profile = self._mappings.profile(name)
            read_example_file(path, profile, self._mappings.mistakes)

        for path in example_files(self._mappings.profile_folders[name]):
            self.check((name, path.name, prefixes), partial(read, path))

    def _remembered(self, part: object, read: Callable[[], Result]) -> Result:
        return remembered_reading((self._listing, part), read, self._mappings.registry.interface_of)


# These two import their readers late, as that takes longer than checking most edits.
def _read_shapes(mappings: Mappings, name: str) -> None:
    from marc2tab.validation.shapes import read_shapes

    read_shapes(mappings.profile_folders[name], mappings.prefixes, mappings.mistakes)


def _read_pages(mappings: Mappings) -> None:
    from marc2tab.project.pages_reader import read_pages

    read_pages(mappings)
