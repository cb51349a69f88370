"""Finds every mistake in a project that shows without records."""

from collections.abc import Sequence
from dataclasses import dataclass

from marc2tab.errors import MappingError
from marc2tab.mistakes import Location, Mistakes
from marc2tab.project.config import Config
from marc2tab.project.pages_reader import read_pages
from marc2tab.validation.shapes import read_shapes
from marc2tab.workbench.example_files import read_examples


@dataclass(frozen=True)
class Checked:
    mistakes: Mistakes
    profiles: int
    tables: int
    rules: int


def check(config: Config, names: Sequence[str] = ()) -> Checked:
    """The named profiles, or else all, and every table and code list."""
    mappings = config.mappings()
    profiles = [mappings.profile(name) for name in names]
    for name in () if names else dict.fromkeys([*mappings.profile_folders, *config.profiles]):
        try:
            profiles.append(mappings.profile(name))
        except MappingError as error:
            if config.path:
                mappings.mistakes.error(Location.of_word(config.path, name), str(error))
    for profile in profiles:
        read_examples(profile, mappings.mistakes)
        read_shapes(profile.folder, mappings.prefixes, mappings.mistakes)
    read_pages(mappings)
    tables = mappings.registry.all_tables()
    rules = sum(len(profile.rules) for profile in profiles)
    return Checked(mappings.mistakes, len(profiles), len(tables), rules)
