"""The tables and code lists of a mappings folder, each read when it is first asked for."""

from collections.abc import Callable, Collection
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from marc2tab.mistakes import AlreadyReported, Location, Mistakes, Slip, advice, short_path
from marc2tab.tables.codes import CodeList, read_code_list
from marc2tab.tables.field_files import FieldFile
from marc2tab.tables.model import INPUT, NAME, CodeTable, Column, Table
from marc2tab.tables.query_files import QueryReader

YAML_SUFFIXES = (".yml", ".yaml")
_CODES_FOLDER = "codes/"
Loaded = TypeVar("Loaded")


def visible_files(folder: Path, pattern: str, suffixes: Collection[str]) -> list[Path]:
    """Without the lock and backup files that editors and spreadsheets leave beside ours."""
    return sorted(
        path
        for path in folder.glob(pattern)
        if path.suffix.lower() in suffixes
        and not any(part.startswith((".", "~", "#")) for part in path.relative_to(folder).parts)
    )


class Catalogue:
    def __init__(self, folder: Path, mistakes: Mistakes) -> None:
        self._mistakes = mistakes
        self.table_files = self._files(folder / "tables", (*YAML_SUFFIXES, ".sql"))
        self._code_files = self._files(folder / "codes", (".csv",))
        self._tables: dict[str, Table | None] = {INPUT.name: INPUT}
        self._code_lists: dict[str, CodeList | None] = {}
        self._being_read: list[str] = []

    def table(self, name: str, asked_at: Location) -> Table:
        if name.startswith(_CODES_FOLDER):
            return _code_table(self.code_list(name.removeprefix(_CODES_FOLDER), asked_at))
        if name in self._being_read:
            circle = " → ".join([*self._being_read[self._being_read.index(name) :], name])
            raise Slip(asked_at, f"These tables read each other in a circle: {circle}.")
        if name not in self.table_files and name != INPUT.name:
            choices = [*self.table_files, INPUT.name]
            raise Slip(asked_at, f'There is no table "{name}".{advice(name, choices)}')
        self._being_read.append(name)
        try:
            return self._once(self._tables, name, lambda: self._read(self.table_files[name]))
        finally:
            self._being_read.pop()

    def code_list(self, name: str, asked_at: Location) -> CodeList:
        if name not in self._code_files:
            raise Slip(asked_at, f'There is no code list "{name}".{advice(name, self._code_files)}')
        path = self._code_files[name]
        return self._once(self._code_lists, name, lambda: read_code_list(path, self._mistakes))

    def all_tables(self) -> list[Table]:
        """Those that can be read. Reads every code list too, so that all mistakes are noted."""
        for name, path in self._code_files.items():
            with self._mistakes.noting():
                self.code_list(name, Location(path))
        tables = []
        for name, path in self.table_files.items():
            with self._mistakes.noting():
                tables.append(self.table(name, Location(path)))
        return tables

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
        if path.suffix.lower() == ".sql":
            return self._queries.read(path)
        return FieldFile(path, self._mistakes, self.table, self.code_list).read()

    @cached_property
    def _queries(self) -> QueryReader:
        return QueryReader(self._mistakes, self.table, self.code_list)

    def _files(self, folder: Path, suffixes: Collection[str]) -> dict[str, Path]:
        files: dict[str, Path] = {}
        for path in visible_files(folder, "**/*", suffixes):
            if not NAME.fullmatch(path.stem):
                message = "This file is passed over. Name it in small letters, digits and _ only."
                self._mistakes.warn(Location(path), message)
            elif path.stem == INPUT.name:
                self._mistakes.error(Location(path), '"input" is built in. Rename this file.')
            elif files.setdefault(path.stem, path) != path:
                message = f"{short_path(files[path.stem])} has the same name. Rename one of them."
                self._mistakes.error(Location(path), message)
        return files


def _code_table(codes: CodeList) -> CodeTable:
    about = f"A column of {codes.file}."
    return CodeTable(
        name=_CODES_FOLDER + codes.name,
        about=f"One row for each row of {codes.file}.",
        location=codes.location,
        own_columns=tuple(Column(name, about, codes.location) for name in codes.columns),
        provenance=(),
        fingerprint=codes.fingerprint,
        code_lists=(codes,),
    )
