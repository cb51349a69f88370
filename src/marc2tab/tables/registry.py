"""The tables and code lists of a mappings folder, each read when it is first asked for."""

from collections.abc import Callable, Collection
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from marc2tab.mistakes import AlreadyReported, Location, MistakeError, Mistakes, advice, short_path
from marc2tab.tables.codes import PREFIXES, CodeList, read_code_list, read_prefix_list
from marc2tab.tables.model import INPUT, NAME, CodeTable, Column, Table, with_all_they_read
from marc2tab.tables.reading.clusters import read_cluster_table
from marc2tab.tables.reading.context import Context
from marc2tab.tables.reading.mentions import tables_named
from marc2tab.tables.reading.queries import QueryReader
from marc2tab.tables.reading.steps import StepReader
from marc2tab.tables.reading.tables import CODES_FOLDER, TableReader
from marc2tab.tables.skos import SKOS, SKOS_SUFFIXES, UNREAD_SUFFIXES, skos_labels
from marc2tab.yamlnodes import load_yaml

YAML_SUFFIXES = (".yml", ".yaml")
TABLE_SUFFIXES = (*YAML_SUFFIXES, ".sql")
Loaded = TypeVar("Loaded")


def visible_files(folder: Path, pattern: str, suffixes: Collection[str]) -> list[Path]:
    """Without the lock and backup files that editors and spreadsheets leave beside ours."""
    return sorted(
        path
        for path in folder.glob(pattern)
        if path.suffix.lower() in suffixes
        and not any(part.startswith((".", "~", "#")) for part in path.relative_to(folder).parts)
    )


class TableRegistry:
    def __init__(self, folder: Path, mistakes: Mistakes) -> None:
        self._mistakes = mistakes
        self._folder = folder
        self._taken_twice: set[Path] = set()
        self.table_files = self._files(folder / "tables", TABLE_SUFFIXES, INPUT.name)
        self.step_files = self._files(folder / "steps", YAML_SUFFIXES, "lookup")
        self._codes_folder = folder / "codes"
        self._code_files = self._files(self._codes_folder, (".csv",), SKOS)
        self._tables: dict[str, Table | None] = {INPUT.name: INPUT}
        self._code_lists: dict[str, CodeList | None] = {}
        self._being_read: list[str] = []

    def table(self, name: str, asked_at: Location) -> Table:
        if name.startswith(CODES_FOLDER):
            return _code_table(self.code_list(name.removeprefix(CODES_FOLDER), asked_at))
        if name in self._being_read:
            circle = " → ".join([*self._being_read[self._being_read.index(name) :], name])
            raise MistakeError(asked_at, f"These tables read each other in a circle: {circle}.")
        if name not in self.table_files and name != INPUT.name:
            choices = [*self.table_files, INPUT.name]
            raise MistakeError(asked_at, f'There is no table "{name}".{advice(name, choices)}')
        self._being_read.append(name)
        try:
            return self._once(self._tables, name, lambda: self._read(self.table_files[name]))
        finally:
            self._being_read.pop()

    def code_list(self, name: str, asked_at: Location) -> CodeList:
        if name == SKOS:
            return self._once(self._code_lists, name, self._vocabularies)
        if name == PREFIXES and name not in self._code_files:
            path = self._folder / f"{PREFIXES}.yml"
            return self._once(self._code_lists, name, lambda: read_prefix_list(path))
        if name not in self._code_files:
            raise MistakeError(
                asked_at, f'There is no code list "{name}".{advice(name, self._code_files)}'
            )
        if (path := self._code_files[name]) in self._taken_twice:
            raise AlreadyReported
        return self._once(self._code_lists, name, lambda: read_code_list(path, self._mistakes))

    def all_tables(self) -> list[Table]:
        """Those that can be read. Reads every code list too, so that all mistakes are noted."""
        for name, path in self._code_files.items():
            with self._mistakes.noting():
                self.code_list(name, Location(path))
        with self._mistakes.noting():
            self.code_list(SKOS, Location(self._codes_folder)).arrow()
        for name in self.step_files:
            with self._mistakes.noting():
                StepReader(Context(self, self._mistakes)).sequence(name)
        tables = []
        for name, path in self.table_files.items():
            with self._mistakes.noting():
                tables.append(self.table(name, Location(path)))
        return tables

    def names_read_by(self, name: str) -> set[str]:
        """The tables that this one reads, by parsing its file alone. Raises MistakeError."""
        path = self.table_files[name]
        if path.suffix.lower() == ".sql":
            return self._queries.tables_named(path)
        return tables_named(load_yaml(path, Mistakes())) & self.table_files.keys()

    def reuse(self, earlier: "TableRegistry", changed: Collection[Path]) -> None:
        """Take over what an earlier reading without errors found in files that are as they were."""
        present = {*self.table_files.values(), *self._code_files.values(), INPUT.location.path}
        present |= {*self.step_files.values(), self._folder / f"{PREFIXES}.yml"}
        labels = earlier._code_lists.get(SKOS)
        if labels and not any(path.suffix.lower() in SKOS_SUFFIXES for path in changed):
            present.add(labels.location.path)
        # Files with warnings are read again, so that the warnings are noted again.
        sound = present - {*changed, *(mistake.location.path for mistake in earlier._mistakes)}
        for codes in filter(None, earlier._code_lists.values()):
            if codes.location.path in sound:
                self._code_lists[codes.name] = codes
        for table in filter(None, earlier._tables.values()):
            if all(one.files <= sound for one in with_all_they_read([table])):
                self._tables[table.name] = table

    def _once(
        self, known: dict[str, Loaded | None], name: str, read: Callable[[], Loaded]
    ) -> Loaded:
        if name not in known:
            loaded = None
            with self._mistakes.noting():
                loaded = read()
            known[name] = loaded
        if (found := known[name]) is None:
            raise AlreadyReported
        return found

    def _read(self, path: Path) -> Table:
        if path in self._taken_twice:
            raise AlreadyReported
        if path.suffix.lower() == ".sql":
            return self._queries.read(path)
        root = load_yaml(path, self._mistakes)
        if {"cluster", "member"} & root.entries().keys():
            return read_cluster_table(root, self, self._mistakes)
        return TableReader(root, Context(self, self._mistakes)).read()

    def _vocabularies(self) -> CodeList:
        for path in visible_files(self._codes_folder, "**/*", UNREAD_SUFFIXES):
            message = "This file is passed over. Give a vocabulary as Turtle, and not packed."
            self._mistakes.warn(Location(path), message)
        files = visible_files(self._codes_folder, "**/*", SKOS_SUFFIXES)
        return skos_labels(self._codes_folder, files)

    @cached_property
    def _queries(self) -> QueryReader:
        return QueryReader(self, self._mistakes)

    def _files(self, folder: Path, suffixes: Collection[str], built_in: str) -> dict[str, Path]:
        files: dict[str, Path] = {}
        for path in visible_files(folder, "**/*", suffixes):
            if not NAME.fullmatch(path.stem):
                message = "This file is passed over. Name it in small letters, digits and _ only."
                self._mistakes.warn(Location(path), message)
            elif path.stem == built_in:
                self._mistakes.error(Location(path), f'"{built_in}" is built in. Rename this file.')
            elif files.setdefault(path.stem, path) != path:
                message = f"{short_path(files[path.stem])} has the same name. Rename one of them."
                self._taken_twice.add(files[path.stem])
                self._mistakes.error(Location(path), message)
        return files


def _code_table(codes: CodeList) -> CodeTable:
    about = f"A column of {codes.file}."
    return CodeTable(
        name=CODES_FOLDER + codes.name,
        about=f"One row for each row of {codes.file}.",
        location=codes.location,
        own_columns=tuple(Column(name, about, codes.location) for name in codes.columns),
        provenance=(),
        fingerprint=codes.fingerprint,
        code_lists=(codes,),
    )
