"""A mappings folder: its prefixes, its tables, and a folder of YARRRML files for each profile."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from marc2tab.errors import MappingError
from marc2tab.mapping.rules import Rule
from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mapping.yarrrml import RuleReader, read_prefixes
from marc2tab.mistakes import Location, Mistakes, advice, short_path
from marc2tab.project.borrowing import BORROW_KEYS, borrowed_rules
from marc2tab.project.mentions import tables_named_by_profile, tables_named_by_table
from marc2tab.tables.codes import CodeList
from marc2tab.tables.model import PROBLEM_COLUMNS, Table, with_all_they_read
from marc2tab.tables.registry import TABLE_SUFFIXES, YAML_SUFFIXES, TableRegistry, visible_files
from marc2tab.yamlnodes import Keys, Node, load_yaml

PROFILE_KEYS = ("about", "records", "problems", "borrow")
_YARRRML_SUFFIXES = (*YAML_SUFFIXES, ".yarrrml")
NOT_PROFILES = ("codes", "schemas", "tables")
NOT_YARRRML = ("profile", "pages")
"""Names of the YAML files in a profile's folder that hold no mappings."""


@dataclass(frozen=True, eq=False)
class Profile:
    name: str
    folder: Path
    about: str
    rules: tuple[Rule, ...]
    prefixes: Mapping[str, str]
    records: Table | None
    """Says of each record whether it is described, and if not, why it is passed over."""
    problems: tuple[Table, ...]
    lenders: tuple[str, ...]
    """The profiles that it borrows rules from."""
    mappings: "Mappings" = field(repr=False)

    def with_code_lists(self, code_lists: Iterable[CodeList]) -> "Profile":
        """The profile as it would be if these stood in for the files of their names."""
        other = Mappings(self.mappings.folder, self.mappings.profile_folders)
        other.registry = _RegistryWith(other, code_lists)
        return other.checked([self.name])[0]


class _RegistryWith(TableRegistry):
    def __init__(self, mappings: "Mappings", code_lists: Iterable[CodeList]) -> None:
        super().__init__(mappings.folder, mappings.mistakes)
        self._stand_ins = {codes.name: codes for codes in code_lists}

    def code_list(self, name: str, asked_at: Location) -> CodeList:
        return self._stand_ins.get(name) or super().code_list(name, asked_at)


def tables_of(profiles: Iterable[Profile]) -> list[Table]:
    """Every table that the profiles need, each after those that it reads."""
    tables: list[Table] = []
    for profile in profiles:
        tables += (table for rule in profile.rules for table in rule.source.tables)
        tables += filter(None, (profile.records, *profile.problems))
    return with_all_they_read(tables)


def prefixes_of(profiles: Sequence[Profile]) -> dict[str, str]:
    return {name: iri for profile in reversed(profiles) for name, iri in profile.prefixes.items()}


class Mappings:
    """Reads only what the profiles asked for need, and notes every mistake that it meets."""

    def __init__(self, folder: Path, profile_folders: Mapping[str, Path] | None = None) -> None:
        if not folder.is_dir():
            raise MappingError(f"There is no mappings folder {short_path(folder)}.")
        self.folder = folder
        self.mistakes = Mistakes()
        self.registry = TableRegistry(folder, self.mistakes)
        self._vocabulary = Vocabulary(folder / "vocabulary.csv", self.mistakes)
        self._profiles: dict[str, Profile] = {}
        self._written: dict[str, tuple[list[Rule], dict[str, str]]] = {}
        self.profile_folders = {
            path.name: path
            for path in sorted(folder.iterdir())
            if path.name not in NOT_PROFILES and path.name[0] != "." and _yaml_files(path)
        } | dict(profile_folders or {})

    def checked(self, names: Iterable[str]) -> list[Profile]:
        """The profiles, ready to run. Raises MappingError with all their mistakes."""
        profiles = [self.profile(name) for name in dict.fromkeys(names)]
        self.mistakes.raise_errors()
        return profiles

    def folder_of(self, name: str) -> Path:
        if name not in self.profile_folders:
            raise MappingError(
                f'There is no profile "{name}" in {short_path(self.folder)}.'
                + advice(name, self.profile_folders)
            )
        return self.profile_folders[name]

    def profile(self, name: str) -> Profile:
        if name not in self._profiles:
            self._profiles[name] = self._read_profile(name, self.folder_of(name))
        return self._profiles[name]

    def unmentioned_tables(self) -> list[Table]:
        """Those that no other file names: tables that a cataloguer has yet to map."""
        mentioned: set[str] = set()
        for path in visible_files(self.folder / "tables", "**/*", TABLE_SUFFIXES):
            with self.mistakes.noting():
                mentioned.update(tables_named_by_table(path))
        for folder in self.profile_folders.values():
            for path in _yaml_files(folder):
                with self.mistakes.noting():
                    mentioned.update(tables_named_by_profile(path))
        tables = []
        for name, path in self.registry.table_files.items():
            if name not in mentioned:
                with self.mistakes.noting():
                    tables.append(self.registry.table(name, Location(path)))
        return tables

    @cached_property
    def prefixes(self) -> dict[str, str]:
        path = self.folder / "prefixes.yml"
        with self.mistakes.noting():
            if path.exists():
                keys = load_yaml(path, self.mistakes).keys(self.mistakes, ("prefixes",))
                return read_prefixes(keys.need("prefixes", "lists them"), self.mistakes)
        return {}

    def _written_in(self, name: str) -> tuple[list[Rule], dict[str, str]]:
        """The rules and prefixes of a profile's own YARRRML files."""
        if name not in self._written:
            folder = self.folder_of(name)
            if not (files := _yaml_files(folder)):
                raise MappingError(f"{short_path(folder)} holds no YARRRML files for {name}.")
            reader = RuleReader(self.registry, self.prefixes, self._vocabulary, self.mistakes)
            rules = reader.read(path for path in files if path.stem not in NOT_YARRRML)
            self._written[name] = rules, reader.prefixes
        return self._written[name]

    def _read_profile(self, name: str, folder: Path) -> Profile:
        rules, prefixes = self._written_in(name)
        nowhere = Location(folder)
        keys = Keys(Node({}, nowhere, nowhere))
        about, records, problems = "", None, []
        with self.mistakes.noting():
            for path in _yaml_files(folder):
                if path.stem == "profile":
                    keys = load_yaml(path, self.mistakes).keys(self.mistakes, PROFILE_KEYS)
            about = keys["about"].text() if "about" in keys else ""
            if "records" in keys:
                records = self._table_with(keys["records"], ("record", "passed_over"))
        for node in keys.listed("problems"):
            with self.mistakes.noting():
                problems.append(self._table_with(node, PROBLEM_COLUMNS))
        lenders = []
        for node in keys.listed("borrow"):
            with self.mistakes.noting():
                lender, borrowed = self._borrowed(node)
                lenders.append(lender)
                rules, prefixes = rules + borrowed, self._written_in(lender)[1] | prefixes
        return Profile(
            name,
            folder,
            about,
            tuple(rules),
            prefixes,
            records,
            tuple(problems),
            tuple(lenders),
            self,
        )

    def _borrowed(self, node: Node) -> tuple[str, list[Rule]]:
        keys = node.keys(self.mistakes, BORROW_KEYS)
        lender = keys.need("from", "names a profile").one_of(self.profile_folders, "profile")
        offered, _ = self._written_in(lender)
        only = self._table_with(keys["only"], ("record",)) if "only" in keys else None
        wanted = keys.need("rules", "lists them under the names of their mappings")
        # A rule that could not be read is not missing, and needs no second message.
        mistakes = Mistakes() if self.mistakes.errors else self.mistakes
        return lender, list(borrowed_rules(wanted, offered, only, mistakes))

    def _table_with(self, node: Node, columns: Sequence[str]) -> Table:
        table = self.registry.table(node.text(), node.location)
        if missing := [column for column in columns if column not in table.column_names]:
            raise node.slip(f"To serve here, {table.name} needs the columns {', '.join(missing)}.")
        return table


def _yaml_files(folder: Path) -> list[Path]:
    return visible_files(folder, "*", _YARRRML_SUFFIXES) if folder.is_dir() else []
