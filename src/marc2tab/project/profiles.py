"""A mappings folder: its prefixes, its tables, and a folder of YARRRML files for each profile."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from marc2tab.errors import MappingError
from marc2tab.mapping.files import MappingFile
from marc2tab.mapping.rules import Rule
from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mapping.yarrrml import RuleReader, read_prefixes
from marc2tab.memo import remembered_reading
from marc2tab.mistakes import Location, Mistakes, advice, short_path
from marc2tab.project.borrowing import BORROW_KEYS, named_rules, restricted, rules_except
from marc2tab.tables.codes import CodeList
from marc2tab.tables.model import PROBLEM_COLUMNS, Table, with_all_they_read
from marc2tab.tables.registry import YAML_SUFFIXES, TableRegistry, visible_files
from marc2tab.tracing import Once
from marc2tab.yamlnodes import Keys, Node, load_yaml

PROFILE_KEYS = ("about", "records", "problems", "borrow")
_YARRRML_SUFFIXES = (*YAML_SUFFIXES, ".yarrrml")
NOT_PROFILES = ("codes", "schemas", "steps", "tables")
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
    """The table that says why a record is passed over."""
    problems: tuple[Table, ...]
    lenders: tuple[str, ...]
    """The profiles that it borrows rules from."""
    mappings: "Mappings" = field(repr=False)

    def with_code_lists(self, code_lists: Sequence[CodeList]) -> "Profile":
        """The same profile, read with these code lists in place of the files of the same names."""
        other = Mappings(self.mappings.folder, self.mappings.profile_folders)
        other.registry = self.mappings.registry.with_code_lists(code_lists, other.mistakes)
        profile = other.checked([self.name])[0]
        # Whether the rows work depends on the steps of the tables, which no interface shows.
        for table in tables_of([profile]):
            if table.name in other.registry.table_files:
                other.registry.table_with_its_files(table.name)
        return profile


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
        self._once = Once()
        self._being_read: list[str] = []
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
        self._being_read.append(name)
        try:
            return self._once.get(("profile", name), partial(self._read_profile, name))
        finally:
            self._being_read.pop()

    def unmentioned_tables(self) -> list[Table]:
        """The tables that no other file reads: those that a cataloguer has yet to map.

        Files are parsed for this, but not checked, and one that cannot be parsed reads nothing.
        """
        files, tables = self.registry.table_files, []
        for name in sorted(files.keys() - self._tables_mentioned(), key=files.__getitem__):
            with self.mistakes.noting():
                tables.append(self.registry.table(name, Location(files[name])))
        return tables

    @property
    def prefixes(self) -> dict[str, str]:
        return self._once.get("prefixes", self._read_prefixes)

    def _read_prefixes(self) -> dict[str, str]:
        path = self.folder / "prefixes.yml"
        if not path.exists():
            return {}
        with self.mistakes.noting():
            keys = load_yaml(path, self.mistakes).keys(self.mistakes, ("prefixes",))
            return read_prefixes(keys.need("prefixes", "lists them"), self.mistakes)
        self.mistakes.note_no_more()
        return {}

    def _tables_mentioned(self) -> set[str]:
        ignored, mentioned, doubts = Mistakes(), set(), {}
        for name, path in self.registry.table_files.items():
            with ignored.noting():
                key = ("mentions", str(path))
                certain, doubts[name] = remembered_reading(
                    key, partial(self.registry.mentions, name)
                )
                mentioned |= set(certain) - {name}
        for folder in self.profile_folders.values():
            for path in _yaml_files(folder):
                with ignored.noting():
                    key = ("sources", str(path))
                    mentioned.update(remembered_reading(key, partial(_tables_named_in, path)))
        for name, doubtful in doubts.items():
            if (self.registry.table_files.keys() & doubtful) - mentioned - {name}:
                summary = self.registry.summary(name)
                mentioned.update(summary["reads"] if summary else doubtful)
        return mentioned

    def _written_in(self, name: str) -> tuple[list[Rule], dict[str, str]]:
        """The rules and prefixes of a profile's own YARRRML files."""
        return self._once.get(("rules", name), partial(self._read_rules, name))

    def _read_rules(self, name: str) -> tuple[list[Rule], dict[str, str]]:
        folder = self.folder_of(name)
        if not (files := _yaml_files(folder)):
            raise MappingError(f"{short_path(folder)} holds no YARRRML files for {name}.")
        _warn_of_unread_files(folder, self.mistakes)
        reader = RuleReader(self.registry, self.prefixes, self._vocabulary, self.mistakes)
        return reader.read(path for path in files if path.stem not in NOT_YARRRML), reader.prefixes

    def _read_profile(self, name: str) -> Profile:
        folder = self.folder_of(name)
        rules, prefixes = self._written_in(name)
        keys = _settings(folder, self.mistakes)
        about, records, problems = "", None, []
        with self.mistakes.noting():
            about = keys["about"].text() if "about" in keys else ""
            if "records" in keys:
                records = self._table_with(keys["records"], ("record", "passed_over"))
        for node in keys.listed("problems"):
            with self.mistakes.noting():
                problems.append(self._table_with(node, PROBLEM_COLUMNS))
        own = Profile(name, folder, about, tuple(rules), prefixes, records, (*problems,), (), self)
        for node in keys.listed("borrow"):
            with self.mistakes.noting():
                own = self._with_borrowed(own, node.keys(self.mistakes, BORROW_KEYS))
        return own

    def _with_borrowed(self, own: Profile, keys: Keys) -> Profile:
        name = keys.need("from", "names a profile").one_of(self.profile_folders, "profile")
        only = self._table_with(keys["only"], ("record",)) if "only" in keys else None
        if "rules" in keys or keys.has_unknown:
            offered, prefixes = self._written_in(name)
            wanted = keys.need("rules", "lists them under the names of their mappings")
            rules = list(named_rules(wanted, offered, self._unless_errors()))
        else:
            lender = self._whole_lender(name, keys["from"])
            offered, prefixes = list(lender.rules), dict(lender.prefixes)
            rules = offered
            own = replace(
                own,
                records=own.records or (None if only else lender.records),
                problems=tuple(dict.fromkeys([*own.problems, *lender.problems])),
            )
        kept = set(rules_except(keys.listed("except"), offered, self._unless_errors()))
        rules = [rule for rule in rules if rule in kept]
        if "rules" not in keys:
            self._warn_of_namesakes(own.name, rules, keys["from"])
        if only:
            rules = [restricted(rule, only, keys["only"]) for rule in rules]
        return replace(
            own,
            rules=(*own.rules, *rules),
            prefixes={**prefixes, **own.prefixes},
            lenders=(*own.lenders, name),
        )

    def _whole_lender(self, name: str, node: Node) -> Profile:
        if name in self._being_read:
            circle = " → ".join([*self._being_read[self._being_read.index(name) :], name])
            raise node.mistake(f"These profiles borrow from each other in a circle: {circle}.")
        return self.profile(name)

    def _unless_errors(self) -> Mistakes:
        """A rule that could not be read is not missing, and needs no second message."""
        return Mistakes() if self.mistakes.errors else self.mistakes

    def _warn_of_namesakes(self, name: str, borrowed: Sequence[Rule], node: Node) -> None:
        own = {rule.mapping for rule in self._written_in(name)[0]}
        for mapping in own & {rule.mapping for rule in borrowed}:
            self.mistakes.warn(
                node.location,
                f'Both profiles have a mapping "{mapping}", and both run. To replace the '
                'borrowed one, list it under "except". Otherwise rename yours.',
            )

    def _table_with(self, node: Node, columns: Sequence[str]) -> Table:
        table = self.registry.table(node.text(), node.location)
        if missing := [column for column in columns if column not in table.column_names]:
            raise node.mistake(
                f"To serve here, {table.name} needs the columns {', '.join(missing)}."
            )
        return table


def _settings(folder: Path, mistakes: Mistakes) -> Keys:
    """The keys of a profile's profile.yml, if it has one."""
    for path in _yaml_files(folder):
        if path.stem == "profile":
            with mistakes.noting():
                return load_yaml(path, mistakes).keys(mistakes, PROFILE_KEYS)
    return Keys(Node({}, Location(folder), Location(folder)))


def _tables_named_in(path: Path) -> list[str]:
    """In a profile.yml or a YARRRML file."""
    mistakes = Mistakes()
    if path.stem not in NOT_YARRRML:
        return sorted(MappingFile.read(path, mistakes).table_names())
    if path.stem != "profile":
        return []
    keys = load_yaml(path, mistakes).keys(mistakes, PROFILE_KEYS)
    borrowed = (node.keys(mistakes, BORROW_KEYS) for node in keys.listed("borrow"))
    nodes = [*keys.listed("records"), *keys.listed("problems")]
    nodes += (node for one in borrowed for node in one.listed("only"))
    return [node.text() for node in nodes]


def _warn_of_unread_files(folder: Path, mistakes: Mistakes) -> None:
    for path in visible_files(folder, "*.y*ml.txt", (".txt",)):
        mistakes.warn(Location(path), 'This file is not read. Remove ".txt" from its name.')
    for path in visible_files(folder, "*/*", _YARRRML_SUFFIXES):
        if path.parent.name != "examples":
            message = f"This file is not read. Mappings stand in {folder.name}/ itself."
            mistakes.warn(Location(path), message)


def _yaml_files(folder: Path) -> list[Path]:
    return visible_files(folder, "*", _YARRRML_SUFFIXES) if folder.is_dir() else []
