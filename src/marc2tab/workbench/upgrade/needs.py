"""Which files some profiles need, found by reading them as a run would."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from marc2tab.errors import MappingError
from marc2tab.mistakes import Location, advice
from marc2tab.project.config import packaged
from marc2tab.project.pages_reader import read_pages
from marc2tab.project.profiles import Mappings
from marc2tab.tables.codes import CodeList
from marc2tab.tables.model import Table
from marc2tab.tables.registry import TableRegistry
from marc2tab.workbench.example_files import read_examples
from marc2tab.workbench.upgrade.versions import Files, profiles_in

_GUIDE_TO_ALL_TABLES = "mappings/tables/README.md"


class _NotingRegistry(TableRegistry):
    """Notes the file of each table that is asked for, even of one that has mistakes."""

    def __init__(self, mappings: Mappings) -> None:
        super().__init__(mappings.folder, mappings.mistakes)
        self.asked_for: set[Path] = set()

    def table(self, name: str, asked_at: Location) -> Table:
        if name in self.table_files:
            self.asked_for.add(self.table_files[name])
        table = super().table(name, asked_at)
        self.asked_for |= table.files
        return table

    def code_list(self, name: str, asked_at: Location) -> CodeList:
        codes = super().code_list(name, asked_at)
        self.asked_for.add(codes.location.path)
        return codes


def needs_of(
    mappings: Mappings, profiles: Iterable[str], tables: Iterable[str] = ()
) -> tuple[set[str], set[Path]]:
    """The profiles, with those they borrow from, and the tables, code lists and steps they read."""
    mappings.registry = registry = _NotingRegistry(mappings)
    names = list(profiles)
    for name in names:
        with suppress(MappingError):
            profile = mappings.profile(name)
            names += (lender for lender in profile.lenders if lender not in names)
            read_examples(profile, mappings.mistakes)
    for name in tables:
        with mappings.mistakes.noting():
            registry.table(name, Location(mappings.folder))
    mappings.profile_folders = {name: mappings.profile_folders[name] for name in names}
    read_pages(mappings)
    return set(names), registry.asked_for


def files_for(shipped: Files, profiles: Iterable[str]) -> Files:
    """Those of the packaged files that a project with only these profiles needs."""
    known = profiles_in(shipped)
    for name in set(profiles) - known:
        raise MappingError(f'marc2tab has no profile "{name}".{advice(name, known)}')
    names, paths = needs_of(Mappings(packaged("mappings")), profiles)
    return {
        key: file
        for key, file in shipped.items()
        if (file.path in paths if file.is_read_by_name else file.profile in (None, *names))
        and key != _GUIDE_TO_ALL_TABLES
    }
